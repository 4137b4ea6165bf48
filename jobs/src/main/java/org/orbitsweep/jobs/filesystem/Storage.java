package org.orbitsweep.jobs.filesystem;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Files;
import java.util.regex.Pattern;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.UnsupportedFileSystemException;

/** Finds the file system of a path. */
public final class Storage {
  private static final Pattern HAS_SCHEME = Pattern.compile("[a-zA-Z][a-zA-Z0-9+.-]+:/.*");
  private static final String SPARK_PREFIX = "spark.hadoop.";

  private Storage() {}

  /** Whether a path is a URI such as hdfs://host/folder, and not a local path. */
  public static boolean isUri(String path) {
    return HAS_SCHEME.matcher(path).matches();
  }

  public static Path path(String text) {
    return isUri(text)
        ? new Path(text)
        : new Path("file", null, localPath(text).toAbsolutePath().toString());
  }

  /** A path on this machine. As in a shell, a leading ~/ is the user's home folder. */
  public static java.nio.file.Path localPath(String text) {
    if (!text.startsWith("~/")) {
      return java.nio.file.Path.of(text);
    }
    String home = System.getenv().getOrDefault("HOME", System.getProperty("user.home"));
    return java.nio.file.Path.of(home, text.substring(2));
  }

  public static boolean isLocal(Path path) {
    return "file".equals(path.toUri().getScheme());
  }

  public static FileSystem of(Path path, Configuration configuration) throws IOException {
    if (!isLocal(path)) {
      return remote(path, configuration);
    }
    FileSystem local = new PlainLocalFileSystem();
    // The local file system needs no setting, and the first lookup of any setting would parse them
    // all.
    local.initialize(URI.create("file:///"), new Configuration(false));

    return local;
  }

  private static FileSystem remote(Path path, Configuration configuration) throws IOException {
    try {
      return path.getFileSystem(configuration);
    } catch (RuntimeException e) {
      if (e.getCause() instanceof ClassNotFoundException) {
        throw new UnsupportedFileSystemException(
            "Hadoop's connector for "
                + path.toUri().getScheme()
                + " is missing. Use spark-submit, and add it with --packages (for s3a, org.apache.hadoop:hadoop-aws)");
      }
      throw e;
    }
  }

  /** Hadoop's settings as Spark will have them, for use before it has started. */
  public static Configuration configuration() {
    Configuration configuration = new Configuration();
    for (String name : System.getProperties().stringPropertyNames()) {
      if (name.startsWith(SPARK_PREFIX)) {
        configuration.set(name.substring(SPARK_PREFIX.length()), System.getProperty(name));
      }
    }
    return configuration;
  }

  /** Opens a file. A local file is opened without Hadoop, which is slow to load. */
  public static InputStream open(String file) throws IOException {
    if (!isUri(file)) {
      return Files.newInputStream(localPath(file));
    }
    return of(path(file), configuration()).open(path(file));
  }

  /** Resolves a path relative to the file in which the path is written. */
  public static String beside(String file, String path) {
    if (isUri(path)) {
      return path;
    }
    return isUri(file)
        ? new Path(new Path(file).getParent(), path).toString()
        : localPath(file).resolveSibling(localPath(path)).toString();
  }
}
