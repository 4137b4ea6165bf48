package org.orbitsweep.jobs.input.text;

import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.zip.CRC32;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.orbitsweep.jobs.input.BadInput;
import org.orbitsweep.jobs.input.InputLimits;
import org.orbitsweep.jobs.input.SourceLine;

/** The files of a zip archive: a workbook, a KMZ, or a folder of Parquet. */
public final class ZipArchive {
  private ZipArchive() {}

  public static boolean recognizes(byte[] bytes) {
    return Compression.startsWith(bytes, "504b0304");
  }

  /** The files' paths, without the metadata files that macOS adds. */
  public static List<String> paths(byte[] archive, SourceLine place) {
    try (ZipFile zip = open(archive)) {
      return files(zip, place).stream().map(ZipArchiveEntry::getName).toList();
    } catch (IOException e) {
      throw damaged(place);
    }
  }

  /**
   * Emits each file's path and bytes. An archive that unpacks past the limit is refused before any
   * file is emitted.
   */
  public static void forEach(byte[] archive, SourceLine place, BiConsumer<String, byte[]> files) {
    try (ZipFile zip = open(archive)) {
      List<ZipArchiveEntry> entries = files(zip, place);
      long size = 0;
      IdentityHashMap<ZipArchiveEntry, Integer> lengths = new IdentityHashMap<>();
      for (ZipArchiveEntry entry : entries) {
        try (InputStream in = zip.getInputStream(entry)) {
          long before = size;
          size = Compression.measure(in, size, place);
          lengths.put(entry, (int) (size - before));
        }
      }
      for (ZipArchiveEntry entry : entries) {
        try (InputStream in = zip.getInputStream(entry)) {
          byte[] bytes = new byte[lengths.getOrDefault(entry, 0)];
          in.readNBytes(bytes, 0, bytes.length);
          CRC32 checksum = new CRC32();
          checksum.update(bytes);
          if (checksum.getValue() != entry.getCrc()) {
            throw damaged(place);
          }
          files.accept(entry.getName(), bytes);
        }
      }
    } catch (IOException e) {
      throw damaged(place);
    }
  }

  @SuppressWarnings("deprecation") // The library is Spark's, and that of Spark 3.5 has no builder.
  private static ZipFile open(byte[] archive) throws IOException {
    try {
      return new ZipFile(new SeekableInMemoryByteChannel(archive));
    } catch (RuntimeException e) {
      throw new IOException(e);
    }
  }

  private static List<ZipArchiveEntry> files(ZipFile zip, SourceLine place) {
    List<ZipArchiveEntry> files =
        Collections.list(zip.getEntries()).stream()
            .filter(entry -> !entry.isDirectory() && !entry.getName().startsWith("__MACOSX/"))
            .toList();
    if (files.size() > InputLimits.ARCHIVE_FILES) {
      throw place.error(
          "the archive is over the limit of " + InputLimits.ARCHIVE_FILES + " files. Use fewer.");
    }
    return files;
  }

  private static BadInput damaged(SourceLine place) {
    return place.error(
        "the workbook or zip archive is damaged, encrypted or cut short. Save it again.");
  }
}
