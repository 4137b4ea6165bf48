package org.orbitsweep.jobs.filesystem;

import java.io.Closeable;
import java.io.IOException;
import java.util.Optional;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RawLocalFileSystem;

/**
 * Keeps a second run out of a folder. The lock is released when its process ends, even by a crash.
 */
public interface FolderLock extends Closeable {

  /** Acquires the lock on a file, or returns empty if a live run holds the lock. */
  static Optional<FolderLock> take(FileSystem files, Path file) throws IOException {
    return files instanceof RawLocalFileSystem local
        ? SystemLock.take(local, file)
        : Heartbeat.take(files, file);
  }

  /** False if this process stalled for so long that another process presumed it dead. */
  boolean isHeld();
}
