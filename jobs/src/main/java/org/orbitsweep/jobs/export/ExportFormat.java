package org.orbitsweep.jobs.export;

import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.orbitsweep.jobs.input.BadInput;

/** The formats that a table is exported in. */
public enum ExportFormat {
  CSV,
  JSON,
  XLSX,
  GEOJSON,
  OEM,
  CZML;

  /** The extensions of formats that are not written. A CSV file with such a name would mislead. */
  private static final Set<String> FOREIGN_ENDINGS =
      Set.of(
          "xls", "xlsm", "xlsb", "ods", "tsv", "parquet", "feather", "arrow", "h5", "nc", "mat",
          "kml", "kmz", "shp", "gpkg", "xml", "html", "pdf", "png", "ics", "tle", "omm", "sp3", "e",
          "gz", "zip", "yaml", "db", "sqlite");

  /** The format's name in {@code --format}, which is also the extension of its files. */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  /**
   * The format that was asked for, or else the format of the file's extension, or else CSV.
   *
   * @param file the value of {@code --out}, or ""
   * @throws BadInput if no format was asked for, and the extension belongs to a format that is not
   *     written
   */
  public static ExportFormat choose(
      Optional<ExportFormat> asked, String file, Consumer<String> warnings) {
    String ending =
        file.contains(".")
            ? file.substring(file.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT)
            : "";
    Optional<ExportFormat> named =
        Stream.of(values()).filter(format -> format.word().equals(ending)).findFirst();
    if (asked.isEmpty() && FOREIGN_ENDINGS.contains(ending)) {
      throw new BadInput(
          "--out "
              + BadInput.quote(file)
              + " names a format that is not written. End it in one of "
              + Stream.of(values())
                  .map(format -> "." + format.word())
                  .collect(Collectors.joining(", "))
              + ".");
    }
    ExportFormat format = asked.or(() -> named).orElse(CSV);
    boolean isJson = ending.equals(JSON.word()) && (format == GEOJSON || format == CZML);
    if (!isJson && (FOREIGN_ENDINGS.contains(ending) || named.orElse(format) != format)) {
      warnings.accept(
          "--out "
              + BadInput.quote(file)
              + " is written as "
              + format.word()
              + ", whatever its ending says.");
    }
    return format;
  }
}
