package org.orbitsweep.jobs.filesystem;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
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
  private static final String UNFINISHED = "_temporary";
  private static final String DELTA_LOG = "_delta_log";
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

  /** The Parquet files that reading a folder takes, and the entries that make it refuse. */
  public static List<FileStatus> entriesThatMatter(FileSystem storage, Path folder)
      throws IOException {
    List<FileStatus> found = new ArrayList<>();
    collect(storage, folder, 0, found);
    return found;
  }

  private static void collect(FileSystem storage, Path folder, int depth, List<FileStatus> found)
      throws IOException {
    for (FileStatus entry : sortedEntries(storage, folder)) {
      String own = entry.getPath().getName();
      if (isPartition(entry, depth)) {
        collect(storage, entry.getPath(), depth + 1, found);
      } else if (isPart(entry) || own.equals(UNFINISHED) || own.equals(DELTA_LOG)) {
        found.add(entry);
      }
    }
  }

  private static FileStatus[] sortedEntries(FileSystem storage, Path folder) throws IOException {
    FileStatus[] entries = storage.listStatus(folder);
    Arrays.sort(entries, Comparator.comparing(entry -> entry.getPath().getName()));
    return entries;
  }

  private static boolean isPartition(FileStatus entry, int depth) {
    String own = entry.getPath().getName();
    return entry.isDirectory()
        && !isHidden(own)
        && own.contains("=")
        && depth < InputLimits.NESTING;
  }

  private static boolean isPart(FileStatus entry) {
    String own = entry.getPath().getName();
    return !entry.isDirectory() && !isHidden(own) && own.endsWith(".parquet");
  }

  private static boolean isHidden(String name) {
    return name.startsWith("_") || name.startsWith(".");
  }

  private void add(Path folder, String prefix, int depth) throws IOException {
    for (FileStatus entry : sortedEntries(storage, folder)) {
      String own = entry.getPath().getName();
      if (own.equals(UNFINISHED)) {
        throw error.apply(
            name + " holds _temporary, so its writing has not ended. Write it again.");
      }
      if (own.equals(DELTA_LOG)) {
        throw error.apply(
            name
                + " is a Delta table, whose files hold deleted rows too. Write it as plain Parquet.");
      }
      if (isPartition(entry, depth)) {
        add(entry.getPath(), prefix + own + "/", depth + 1);
      } else if (isPart(entry)) {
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
