package org.orbitsweep.jobs.filesystem;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.Comparator;
import java.util.function.Function;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.orbitsweep.jobs.input.BadInput;
import org.orbitsweep.jobs.input.InputLimits;

/** A folder of Parquet files, as Spark writes a table. It travels to the tasks as one archive. */
public final class ParquetFolder {
  private static final LocalDateTime FIXED_TIME = LocalDateTime.of(2000, 1, 1, 0, 0);

  private final FileSystem storage;
  private final String name;
  private final Function<String, BadInput> error;
  private final ZipOutputStream zip;
  private long size;
  private int files;

  private ParquetFolder(
      FileSystem storage, String name, Function<String, BadInput> error, ZipOutputStream zip) {
    this.storage = storage;
    this.name = name;
    this.error = error;
    this.zip = zip;
  }

  /** Opens a file as it is, or a folder as a self-contained zip archive of its Parquet files. */
  public static InputStream openFileOrFolder(String path, Function<String, BadInput> error)
      throws IOException {
    if (!Storage.isUri(path) && !Files.isDirectory(Storage.localPath(path))) {
      return Storage.open(path);
    }
    Path folder = Storage.path(path);
    FileSystem storage = Storage.of(folder, Storage.configuration());
    if (!storage.getFileStatus(folder).isDirectory()) {
      return Storage.open(path);
    }
    ByteArrayOutputStream archive = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(archive)) {
      zip.setLevel(0);
      ParquetFolder packer = new ParquetFolder(storage, path, error, zip);
      packer.add(folder, "", 0);
      if (packer.files == 0) {
        throw error.apply(path + " is a folder with no Parquet file. Name a file.");
      }
    }
    return new ByteArrayInputStream(archive.toByteArray());
  }

  private void add(Path folder, String prefix, int depth) throws IOException {
    FileStatus[] entries = storage.listStatus(folder);
    Arrays.sort(entries, Comparator.comparing(entry -> entry.getPath().getName()));
    for (FileStatus entry : entries) {
      String own = entry.getPath().getName();
      if (own.equals("_temporary")) {
        throw error.apply(
            name + " holds _temporary, so its writing has not ended. Write it again.");
      }
      if (own.equals("_delta_log")) {
        throw error.apply(
            name
                + " is a Delta table, whose files hold deleted rows too. Write it as plain Parquet.");
      }
      if (own.startsWith("_") || own.startsWith(".")) {
        continue;
      }
      if (entry.isDirectory() && own.contains("=") && depth < InputLimits.NESTING) {
        add(entry.getPath(), prefix + own + "/", depth + 1);
      } else if (!entry.isDirectory() && own.endsWith(".parquet")) {
        addFile(entry, prefix + own);
      }
    }
  }

  private void addFile(FileStatus file, String path) throws IOException {
    size += file.getLen();
    if (size > InputLimits.FILE_BYTES || ++files > InputLimits.ARCHIVE_FILES) {
      throw error.apply(
          name
              + " is over the limit of "
              + (InputLimits.FILE_BYTES >> 20)
              + " MB or "
              + InputLimits.ARCHIVE_FILES
              + " files. Split it.");
    }
    ZipEntry entry = new ZipEntry(path);
    entry.setTimeLocal(FIXED_TIME);
    zip.putNextEntry(entry);
    try (InputStream in = storage.open(file.getPath())) {
      in.transferTo(zip);
    }
  }
}
