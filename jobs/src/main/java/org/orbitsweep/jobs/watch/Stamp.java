package org.orbitsweep.jobs.watch;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.util.Map;
import java.util.TreeMap;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.orbitsweep.jobs.filesystem.ParquetFolder;
import org.orbitsweep.jobs.filesystem.Storage;

/**
 * What the file system tells of a file, or of a folder of Parquet, without reading it.
 *
 * @param attributes the sizes and times, to be compared and not parsed
 * @param isBlank whether the file is missing or empty, as it is in the middle of many editors' save
 */
record Stamp(String attributes, boolean isBlank) {
  /** The file system gave no answer, which says nothing about the file. */
  static final Stamp UNKNOWN = new Stamp("unknown", true);

  /** A pipe or a device, which cannot be read a second time. */
  static final Stamp STREAM = new Stamp("stream", false);

  private static final Stamp MISSING = new Stamp("missing", true);

  static Stamp of(String path, Configuration configuration) {
    try {
      return Storage.isUri(path) || Files.isDirectory(Storage.localPath(path))
          ? throughHadoop(Storage.path(path), configuration)
          : ofLocalFile(Storage.localPath(path));
    } catch (NoSuchFileException | FileNotFoundException e) {
      return MISSING;
    } catch (IOException | RuntimeException e) {
      // Hadoop's connectors report an unreachable host by unchecked exceptions too.
      return UNKNOWN;
    }
  }

  private static Stamp ofLocalFile(java.nio.file.Path file) throws IOException {
    // The time of the last change of status also shows chmod, and a copy that keeps the times.
    boolean isUnix = file.getFileSystem().supportedFileAttributeViews().contains("unix");
    Map<String, Object> attributes =
        Files.readAttributes(
            file, (isUnix ? "unix:ctime," : "") + "size,lastModifiedTime,fileKey,isOther");
    return Boolean.TRUE.equals(attributes.get("isOther"))
        ? STREAM
        : new Stamp(
            new TreeMap<>(attributes).toString(), Long.valueOf(0).equals(attributes.get("size")));
  }

  private static Stamp throughHadoop(Path path, Configuration configuration) throws IOException {
    FileSystem storage = Storage.of(path, configuration);
    FileStatus status = storage.getFileStatus(path);
    if (!status.isDirectory()) {
      return new Stamp(describe(status), status.getLen() == 0);
    }
    StringBuilder attributes = new StringBuilder();
    for (FileStatus entry : ParquetFolder.entriesThatMatter(storage, path)) {
      attributes.append(describe(entry)).append('\n');
    }
    return new Stamp(attributes.toString(), attributes.isEmpty());
  }

  private static String describe(FileStatus status) {
    return status.getPath() + " " + status.getLen() + " " + status.getModificationTime();
  }
}
