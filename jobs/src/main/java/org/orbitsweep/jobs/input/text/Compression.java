package org.orbitsweep.jobs.input.text;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.zip.GZIPInputStream;
import org.orbitsweep.jobs.input.InputLimits;
import org.orbitsweep.jobs.input.SourceLine;

/** Unpacks gzip and a zip archive of one document, and names the formats that are not read. */
public final class Compression {
  private static final String AS_TEXT = " Export it as CSV or GeoJSON.";

  /** The names of the formats that are refused, by their magic bytes. */
  private static final Map<String, String> REFUSED =
      Map.ofEntries(
          Map.entry(
              "d0cf11e0",
              "an Excel workbook in the old format, or one with a password. Save it as xlsx or CSV."),
          Map.entry("1f9d", "packed by compress. Unpack it with gunzip."),
          Map.entry("fd377a58", "packed by xz. Unpack it, or pack it with gzip."),
          Map.entry("28b52ffd", "packed by zstd. Unpack it, or pack it with gzip."),
          Map.entry("425a68393141", "packed by bzip2. Unpack it, or pack it with gzip."),
          Map.entry("377abcaf", "packed by 7-Zip. Unpack it, or pack it with gzip."),
          Map.entry("526172211a07", "packed by RAR. Unpack it, or pack it with gzip."),
          Map.entry("0000270a", "a shapefile. Export it as GeoJSON."),
          Map.entry(
              "53514c69746520666f726d6174", "a GeoPackage or another SQLite database." + AS_TEXT),
          Map.entry("66676203", "FlatGeobuf." + AS_TEXT),
          Map.entry("4152524f573100", "an Arrow or Feather table. Write it as Parquet or CSV."),
          Map.entry("89484446", "HDF5 or netCDF." + AS_TEXT),
          Map.entry("4d41544c414220352e30", "a MATLAB file." + AS_TEXT),
          Map.entry("255044462d", "a PDF document. Copy its table to a CSV file."));

  private Compression() {}

  public static boolean startsWith(byte[] bytes, String hex) {
    byte[] mark = HexFormat.of().parseHex(hex);
    return bytes.length >= mark.length
        && Arrays.equals(bytes, 0, mark.length, mark, 0, mark.length);
  }

  /** A workbook and an archive of Parquet files stay as they are. */
  static byte[] unpack(byte[] stored, SourceLine place) {
    byte[] plain = startsWith(stored, "1f8b") ? gunzip(stored, place) : stored;
    byte[] bytes = ZipArchive.recognizes(plain) ? unzip(plain, place) : plain;
    REFUSED.forEach(
        (mark, reason) -> {
          if (startsWith(bytes, mark)) {
            throw place.error("the file is " + reason);
          }
        });
    return bytes;
  }

  private static byte[] unzip(byte[] archive, SourceLine place) {
    List<String> paths = ZipArchive.paths(archive, place);
    Predicate<String> has =
        ending -> paths.stream().anyMatch(path -> path.toLowerCase(Locale.ROOT).endsWith(ending));
    if (has.test("xl/workbook.xml") || has.test(".parquet")) {
      return archive;
    }
    List<String> documents = has.test(".kml") ? kmlDocuments(paths).subList(0, 1) : paths;
    if (documents.size() != 1) {
      throw place.error(
          "the file is "
              + (has.test(".shp")
                  ? "a zipped shapefile. Export it as GeoJSON."
                  : has.test("content.xml")
                      ? "an OpenDocument file. Save it as xlsx or CSV."
                      : has.test("workbook.bin")
                          ? "a binary Excel workbook. Save it as xlsx or CSV."
                          : has.test("word/document.xml")
                              ? "a Word document. Copy its table to a CSV file."
                              : "a zip archive of "
                                  + documents.size()
                                  + " documents. Unpack it, and name one."));
    }
    List<byte[]> kept = new ArrayList<>();
    ZipArchive.forEach(
        archive,
        place,
        (path, bytes) -> {
          if (path.equals(documents.get(0))) {
            kept.add(bytes);
          }
        });
    return kept.get(0);
  }

  /**
   * The KML documents of a KMZ, the main one first: doc.kml, or else the first that is in no
   * folder.
   */
  static List<String> kmlDocuments(List<String> paths) {
    return paths.stream()
        .filter(path -> path.toLowerCase(Locale.ROOT).endsWith(".kml"))
        .sorted(
            Comparator.comparing((String path) -> !path.equalsIgnoreCase("doc.kml"))
                .thenComparing(path -> path.contains("/")))
        .toList();
  }

  private static byte[] gunzip(byte[] packed, SourceLine place) {
    try (InputStream trial = inflating(packed);
        InputStream in = inflating(packed)) {
      byte[] bytes = new byte[(int) measure(trial, 0, place)];
      in.readNBytes(bytes, 0, bytes.length);
      return bytes;
    } catch (IOException e) {
      throw place.error("the gzip file is damaged or cut short. Fetch it again.");
    }
  }

  /**
   * Adds a stream's length to a size, keeping nothing, so that a small file that unpacks to a huge
   * one is refused before it takes memory.
   */
  static long measure(InputStream in, long sizeSoFar, SourceLine place) throws IOException {
    byte[] buffer = new byte[1 << 16];
    long size = sizeSoFar;
    for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
      size += count;
      if (size > InputLimits.FILE_BYTES) {
        throw place.error(
            "unpacked, the file is over the limit of "
                + (InputLimits.FILE_BYTES >> 20)
                + " MB. Split it.");
      }
    }
    return size;
  }

  private static InputStream inflating(byte[] packed) throws IOException {
    return new GZIPInputStream(new ByteArrayInputStream(packed), 1 << 16);
  }
}
