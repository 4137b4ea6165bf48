package org.orbitsweep.jobs.watch;

import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.util.function.Supplier;
import org.orbitsweep.jobs.filesystem.ParquetFolder;
import org.orbitsweep.jobs.input.BadInput;
import org.orbitsweep.jobs.input.text.InputFile;

/** Compares one file with what a run read of it. Times are in nanoseconds, from any origin. */
final class WatchedFile {
  enum State {
    SAME,
    BEING_WRITTEN,
    CHANGED
  }

  static final String UNREADABLE = "unreadable";

  /** How long a stamp must stand before the file counts as saved. */
  private static final long QUIET = Duration.ofMillis(40).toNanos();

  private static final long QUIET_IF_BLANK = Duration.ofMillis(500).toNanos();

  /**
   * Some file systems round times to this, so a second save within it may leave the stamp as it
   * was. The bytes are therefore compared once more when it has passed.
   */
  private static final long COARSEST_TIME = Duration.ofSeconds(2).toNanos();

  private final String path;
  private final Supplier<Stamp> stamps;
  private final String hashAsRead;
  private Stamp stamp;
  private long stampedAt;
  private boolean isConfirmed;
  private State state = State.SAME;

  /**
   * Starts from a run's reading of the file.
   *
   * @param before the stamp from before the reading, so that an edit during the reading shows
   * @param hashAsRead the {@link #hash} of the bytes, or {@link #UNREADABLE}
   */
  WatchedFile(String path, Supplier<Stamp> stamps, Stamp before, String hashAsRead, long now) {
    this.path = path;
    this.stamps = stamps;
    this.hashAsRead = hashAsRead;
    stamp = before;
    stampedAt = now;
  }

  static String hash(String path, byte[] bytes) {
    return InputFile.inMemory(path, bytes).sha256();
  }

  State poll(long now) {
    Stamp latest = stamps.get();
    if (latest.equals(Stamp.UNKNOWN) || latest.equals(Stamp.STREAM)) {
      return state;
    }
    long age = now - stampedAt;
    if (!latest.equals(stamp)) {
      stamp = latest;
      stampedAt = now;
      isConfirmed = false;
      state = State.BEING_WRITTEN;
    } else if (state == State.BEING_WRITTEN
        ? age >= (stamp.isBlank() ? QUIET_IF_BLANK : QUIET)
        : !isConfirmed && age >= COARSEST_TIME) {
      isConfirmed = age >= COARSEST_TIME;
      boolean isSame = presentHash().equals(hashAsRead);
      // A save that began meanwhile may have shown half a file.
      state =
          !stamps.get().equals(stamp) ? State.BEING_WRITTEN : isSame ? State.SAME : State.CHANGED;
    }
    return state;
  }

  private String presentHash() {
    try (InputStream in = ParquetFolder.openFileOrFolder(path, BadInput::new)) {
      return hash(path, InputFile.bytesOf(in, path, BadInput::new));
    } catch (IOException | RuntimeException e) {
      return UNREADABLE;
    } catch (OutOfMemoryError e) {
      // The run has filled the heap. To run again needlessly is better than to lose an edit.
      return "unknown";
    }
  }
}
