package org.orbitsweep.jobs.tables;

import java.io.IOException;
import java.net.URI;
import java.util.regex.Pattern;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RawLocalFileSystem;
import org.apache.hadoop.fs.permission.FsPermission;

/** Finds the file system of a path. */
final class Storage {
  private static final Pattern HAS_SCHEME = Pattern.compile("[a-zA-Z][a-zA-Z0-9+.-]+:/.*");

  private Storage() {}

  /** A URI such as hdfs://host/folder, or else a path on this machine. */
  static Path path(String text) {
    return HAS_SCHEME.matcher(text).matches()
        ? new Path(text)
        : new Path("file", null, java.nio.file.Path.of(text).toAbsolutePath().toString());
  }

  static FileSystem of(Path path, Configuration configuration) throws IOException {
    if (!"file".equals(path.toUri().getScheme())) {
      return path.getFileSystem(configuration);
    }
    FileSystem local = new PlainLocalFileSystem();
    local.initialize(URI.create("file:///"), configuration);
    return local;
  }

  /** Hadoop's own would leave a checksum file beside each, and start a chmod process for it. */
  private static final class PlainLocalFileSystem extends RawLocalFileSystem {
    @Override
    public void setPermission(Path path, FsPermission permission) {
      // The user's umask decides, as for any other program.
    }
  }
}
