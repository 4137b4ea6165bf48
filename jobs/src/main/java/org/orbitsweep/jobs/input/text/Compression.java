package org.orbitsweep.jobs.input.text;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Map;
import java.util.zip.GZIPInputStream;
import org.orbitsweep.jobs.input.InputLimits;
import org.orbitsweep.jobs.input.SourceLine;

/** Unpacks gzip, and names the other containers that a file may come in. */
public final class Compression {
  private static final Map<String, String> REFUSED =
      Map.of(
          "504b0304", "a workbook or a zip archive. Save the sheet as CSV, or unpack the file.",
          "d0cf11e0", "an Excel workbook. Save the sheet as CSV.",
          "1f9d", "packed by compress. Unpack it with gunzip.",
          "fd377a58", "packed by xz. Unpack it, or pack it with gzip.",
          "28b52ffd", "packed by zstd. Unpack it, or pack it with gzip.",
          "0000270a", "a shapefile. Export it as GeoJSON.");

  private Compression() {}

  public static boolean startsWith(byte[] bytes, String hex) {
    byte[] mark = HexFormat.of().parseHex(hex);
    return bytes.length >= mark.length
        && Arrays.equals(bytes, 0, mark.length, mark, 0, mark.length);
  }

  static byte[] unpack(byte[] stored, SourceLine place) {
    byte[] bytes = startsWith(stored, "1f8b") ? gunzip(stored, place) : stored;
    REFUSED.forEach(
        (mark, reason) -> {
          if (startsWith(bytes, mark)) {
            throw place.error("the file is " + reason);
          }
        });
    return bytes;
  }

  /** Measures first, so that a small file that unpacks to a huge one takes no memory. */
  private static byte[] gunzip(byte[] packed, SourceLine place) {
    try (InputStream trial = inflating(packed);
        InputStream in = inflating(packed)) {
      byte[] buffer = new byte[1 << 16];
      int size = 0;
      for (int count = trial.read(buffer); count >= 0; count = trial.read(buffer)) {
        size += count;
        if (size > InputLimits.FILE_BYTES) {
          throw place.error(
              "unpacked, the file is over the limit of "
                  + (InputLimits.FILE_BYTES >> 20)
                  + " MB. Split it.");
        }
      }
      byte[] bytes = new byte[size];
      in.readNBytes(bytes, 0, size);
      return bytes;
    } catch (IOException e) {
      throw place.error("the gzip file is damaged or cut short. Fetch it again.");
    }
  }

  private static InputStream inflating(byte[] packed) throws IOException {
    return new GZIPInputStream(new ByteArrayInputStream(packed), 1 << 16);
  }
}
