package org.orbitsweep.jobs.filesystem;

import java.io.BufferedOutputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.StandardCopyOption;
import org.apache.hadoop.fs.FSDataOutputStream;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RawLocalFileSystem;
import org.apache.hadoop.fs.permission.FsPermission;

/** This machine's files, without the checksum file that Hadoop would leave beside each. */
final class PlainLocalFileSystem extends RawLocalFileSystem {
  private static final int BUFFER_BYTES = 1 << 16;

  /** Does nothing, since Hadoop's version starts a chmod process for each file. */
  @Override
  public void setPermission(Path path, FsPermission permission) {
    // The user's umask decides, as for any other program.
  }

  /**
   * Hadoop's version throws an Error on a full disk, on which Spark ends the whole JVM. It also
   * creates a missing folder, in which a task would write unnoticed.
   */
  @Override
  public FSDataOutputStream create(Path path, boolean overwrite) throws IOException {
    if (!overwrite && exists(path)) {
      throw new IOException(path + " exists already");
    }
    return new FSDataOutputStream(
        new BufferedOutputStream(new FileOutputStream(pathToFile(path)), BUFFER_BYTES), null);
  }

  /** Reports why a folder cannot be made, which Hadoop's version does not. */
  @Override
  public boolean mkdirs(Path path) throws IOException {
    if (!pathToFile(path).isDirectory()) {
      Files.createDirectories(pathToFile(path).toPath());
    }
    return true;
  }

  /**
   * Renames and never copies. Hadoop's version falls back to copying, which could be left half
   * done.
   */
  @Override
  public boolean rename(Path from, Path to) throws IOException {
    Files.move(pathToFile(from).toPath(), pathToFile(to).toPath(), StandardCopyOption.ATOMIC_MOVE);
    return true;
  }
}
