package org.orbitsweep.jobs.export;

import java.io.IOException;
import java.io.Writer;
import org.orbitsweep.jobs.input.BadInput;
import org.orbitsweep.jobs.print.Format;
import org.orbitsweep.jobs.print.Heading;
import org.orbitsweep.jobs.print.Printer;
import org.orbitsweep.jobs.results.StoredResult;
import org.orbitsweep.jobs.results.StoredTable;

/** One table, checked against a format and a filter, and ready to be written. */
public final class Export {
  /** The formats. */
  public enum Kind {
    CSV,
    GEOJSON,
    OEM
  }

  private final StoredTable table;
  private final Kind kind;
  private final Directory directory;
  private final boolean isSweep;

  /**
   * Checks the request, before anything is written.
   *
   * @throws BadInput if the table is missing, or does not suit the format or the filter
   */
  public Export(StoredResult result, String name, Kind kind, Filter filter) throws IOException {
    table = result.table(name);
    this.kind = kind;
    if (kind == Kind.OEM && !name.equals("ephemeris")) {
      throw new BadInput(
          "--format oem holds states, and " + name + " has none. Export ephemeris, or use csv.");
    }
    if (kind == Kind.GEOJSON && !GeoJsonExport.suits(table)) {
      throw new BadInput("--format geojson holds places, and " + name + " has none. Use csv.");
    }
    directory = new Directory(result, table, filter);
    isSweep = result.table("summary").rows() > 1;
  }

  public void writeTo(Writer out) throws IOException {
    switch (kind) {
      case CSV -> writeCsv(out);
      case GEOJSON -> new GeoJsonExport(table, directory, out).write();
      case OEM ->
          new OemExport(directory, isSweep, out)
              .write(new Histories(table, directory, Histories.BATCH_SAMPLES));
    }
    out.flush();
  }

  private void writeCsv(Writer out) {
    NamedRows rows = new NamedRows(table, directory);
    try (Printer printer =
        new Printer(Format.CSV, rows.columns().stream().map(Heading::of).toList(), out)) {
      rows.forEach(printer::row);
    }
  }
}
