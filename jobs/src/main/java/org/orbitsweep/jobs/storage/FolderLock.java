package org.orbitsweep.jobs.storage;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.StandardOpenOption;
import java.util.Optional;
import java.util.Timer;
import java.util.TimerTask;
import java.util.UUID;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;

/** Keeps a second run out of a folder. It ends with its process, however that ends. */
public final class FolderLock {
  private static final long BEAT_MILLIS = 1000;

  /** A lock that has not changed for this many beats was left by a dead run. */
  private static final int SILENT_BEATS = 10;

  private FolderLock() {}

  /** Takes the lock that a file stands for, unless a living run holds it. */
  public static Optional<Closeable> take(FileSystem files, Path file) throws IOException {
    return Storage.isLocal(file) ? fromTheSystem(file) : byHeartbeat(files, file);
  }

  private static Optional<Closeable> fromTheSystem(Path file) throws IOException {
    FileChannel channel =
        FileChannel.open(
            java.nio.file.Path.of(file.toUri().getPath()),
            StandardOpenOption.CREATE,
            StandardOpenOption.WRITE);
    try {
      if (channel.tryLock() != null) {
        return Optional.of(channel);
      }
    } catch (OverlappingFileLockException heldInThisJvm) {
      // As good as held by another process.
    }
    channel.close();
    return Optional.empty();
  }

  /** HDFS and S3 have no locks, so the holder keeps rewriting the file. */
  private static Optional<Closeable> byHeartbeat(FileSystem files, Path file) throws IOException {
    if (files.exists(file) && changes(files, file, read(files, file), SILENT_BEATS)) {
      return Optional.empty();
    }
    // Of two runs that start together, the one that wrote last goes on.
    if (changes(files, file, beat(files, file), 1)) {
      return Optional.empty();
    }
    Heartbeat heartbeat = new Heartbeat(files, file);
    heartbeat.timer.schedule(heartbeat, 0, BEAT_MILLIS);
    return Optional.of(heartbeat);
  }

  private static boolean changes(FileSystem files, Path file, String seen, int beats)
      throws IOException {
    for (int beat = 0; beat < beats; beat++) {
      try {
        Thread.sleep(BEAT_MILLIS);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new IOException("interrupted while waiting for " + file, e);
      }
      if (!read(files, file).equals(seen)) {
        return true;
      }
    }
    return false;
  }

  private static String read(FileSystem files, Path file) {
    try (InputStream in = files.open(file)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException beingRewritten) {
      return "";
    }
  }

  private static String beat(FileSystem files, Path file) throws IOException {
    String token = UUID.randomUUID().toString();
    try (OutputStream out = files.create(file, true)) {
      out.write(token.getBytes(StandardCharsets.UTF_8));
    }
    return token;
  }

  private static final class Heartbeat extends TimerTask implements Closeable {
    private final Timer timer = new Timer("lock", true);
    private final FileSystem files;
    private final Path file;
    private boolean closed;

    Heartbeat(FileSystem files, Path file) {
      this.files = files;
      this.file = file;
    }

    @Override
    public synchronized void run() {
      try {
        if (!closed) {
          beat(files, file);
        }
      } catch (IOException e) {
        // The next beat tries again, and the run's own writes will report a lasting fault.
      }
    }

    @Override
    public synchronized void close() throws IOException {
      closed = true;
      timer.cancel();
      files.delete(file, false);
    }
  }
}
