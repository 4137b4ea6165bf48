package org.orbitsweep.jobs.filesystem;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.Timer;
import java.util.TimerTask;
import java.util.UUID;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;

/**
 * A lock for HDFS and S3, which have no file locks. The holder keeps rewriting a file, and other
 * runs treat the lock as released once the file stops changing.
 */
final class Heartbeat extends TimerTask implements FolderLock {
  private static final long BEAT_MILLIS = 1000;

  /** A file that has not changed for this many beats was left by a dead run. */
  private static final int SILENT_BEATS = 10;

  private final String owner = UUID.randomUUID().toString();
  private final Timer timer = new Timer("lock", true);
  private final FileSystem files;
  private final Path file;
  private long beats;
  private boolean ended;

  private Heartbeat(FileSystem files, Path file) {
    this.files = files;
    this.file = file;
  }

  static Optional<FolderLock> take(FileSystem files, Path file) throws IOException {
    Heartbeat lock = new Heartbeat(files, file);
    if (files.exists(file) && lock.changes(lock.read(), SILENT_BEATS)) {
      return Optional.empty();
    }
    // Of two runs that start together, the one that wrote last goes on.
    if (lock.changes(lock.beat(), 1)) {
      return Optional.empty();
    }
    lock.timer.schedule(lock, 0, BEAT_MILLIS);
    return Optional.of(lock);
  }

  private boolean changes(String seen, int patience) throws IOException {
    for (int beat = 0; beat < patience; beat++) {
      try {
        Thread.sleep(BEAT_MILLIS);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new IOException("interrupted while waiting for " + file, e);
      }
      if (!read().equals(seen)) {
        return true;
      }
    }
    return false;
  }

  private String read() {
    try (InputStream in = files.open(file)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException beingRewritten) {
      return "";
    }
  }

  private synchronized String beat() throws IOException {
    String token = owner + " " + beats++;
    try (OutputStream out = files.create(file, true)) {
      out.write(token.getBytes(StandardCharsets.UTF_8));
    }
    return token;
  }

  @Override
  public synchronized boolean isHeld() {
    if (!ended) {
      String token = read();
      ended = !token.isEmpty() && !token.startsWith(owner);
    }
    return !ended;
  }

  @Override
  public synchronized void run() {
    try {
      if (isHeld()) {
        beat();
      }
    } catch (IOException e) {
      // The next beat tries again, and the run's own writes will report a lasting fault.
    }
  }

  @Override
  public synchronized void close() throws IOException {
    timer.cancel();
    if (isHeld()) {
      ended = true;
      files.delete(file, false);
    }
  }
}
