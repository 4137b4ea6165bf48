package org.orbitsweep.jobs.export;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.orbitsweep.jobs.input.BadInput;
import org.orbitsweep.jobs.print.Format;
import org.orbitsweep.jobs.print.Heading;
import org.orbitsweep.jobs.print.Printer;
import org.orbitsweep.jobs.results.StoredResult;
import org.orbitsweep.jobs.results.StoredTable;

/** One table, checked against a format and a filter, and ready to be written. */
public final class Export {
  private final ExportRequest request;
  private final Consumer<String> warnings;
  private final StoredTable table;
  private final TableReferences references;
  private final NamedRows rows;
  private final Optional<RowOrder> order;
  private final Optional<CzmlExport> scene;
  private final boolean isSweep;

  /**
   * Checks the request, before anything is written.
   *
   * @throws BadInput if the table is missing, or does not suit the format or the options
   */
  public Export(StoredResult result, ExportRequest request, Consumer<String> warnings)
      throws IOException {
    this.request = request;
    this.warnings = warnings;
    table = result.table(request.table());
    check(request, table);
    boolean isScene = request.format() == ExportFormat.CZML;
    scene =
        isScene
            ? Optional.of(new CzmlExport(result, table.name(), request.filter(), warnings))
            : Optional.empty();
    references =
        new TableReferences(result, table, isScene ? request.filter().only() : request.filter());
    rows = new NamedRows(table, references);
    List<String> columns = rows.columns();
    order = request.sort().map(terms -> new RowOrder(terms, columns));
    isSweep = result.table("summary").rows() > 1;
  }

  private static void check(ExportRequest request, StoredTable table) {
    ExportFormat format = request.format();
    if (format == ExportFormat.OEM && !table.name().equals("ephemeris")) {
      throw new BadInput(
          "--format oem holds states, and "
              + table.name()
              + " has none. Export ephemeris, or use csv.");
    }
    if (format == ExportFormat.GEOJSON && !GeoJsonExport.suits(table)) {
      throw new BadInput(
          "--format geojson holds places, and " + table.name() + " has none. Use csv.");
    }
    boolean inUtc = format == ExportFormat.OEM || format == ExportFormat.CZML;
    if (inUtc && !request.zone().normalized().equals(ZoneOffset.UTC)) {
      throw new BadInput(
          "--time-zone does not go with " + format.word() + ", which is in UTC. Leave it out.");
    }
    boolean bySatellite =
        inUtc || (format == ExportFormat.GEOJSON && GeoJsonExport.isHistory(table));
    if (bySatellite && !request.sort().orElse(List.of()).isEmpty()) {
      throw new BadInput(
          "--sort does not go with "
              + table.name()
              + " as "
              + format.word()
              + ", which goes by satellite and time. Leave it out.");
    }
  }

  /** Writes any format, as UTF-8 if it is text, and leaves the stream open. */
  public void writeTo(OutputStream out) throws IOException {
    if (request.format() != ExportFormat.XLSX) {
      writeTo(new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8)));
      return;
    }
    WorkbookExport workbook =
        new WorkbookExport(table.name(), rows.columns(), WorkbookExport.SHEET_ROWS, out);
    forEachRow(workbook::add);
    int sheets = workbook.finish();
    if (sheets > 1) {
      warnings.accept(
          "a sheet holds "
              + WorkbookExport.SHEET_ROWS
              + " rows, so the table goes on over "
              + sheets
              + " sheets.");
    }
  }

  /** Writes any format but xlsx. */
  public void writeTo(Writer out) throws IOException {
    switch (request.format()) {
      case CSV -> print(Format.CSV, out);
      case JSON -> print(Format.JSON, out);
      case GEOJSON -> writeGeoJson(out);
      case CZML -> scene.orElseThrow().write(out);
      case OEM -> {
        int objects = new OemExport(references, isSweep).write(histories(), out);
        if (objects > 1) {
          warnings.accept(
              "the OEM holds "
                  + objects
                  + " objects, though CCSDS 502.0 allows one, and some readers refuse it."
                  + " For a file each, give --out a folder, as in --out oem/");
        }
      }
      case XLSX -> throw new IllegalStateException("a workbook is not text");
    }
    out.flush();
  }

  /** Writes an OEM for each satellite into a folder that exists. */
  public void writeOemFiles(Path folder) {
    new OemExport(references, isSweep).writeFiles(histories(), folder);
  }

  private Histories histories() {
    return new Histories(table, references, Histories.BATCH_SAMPLES);
  }

  private void print(Format format, Writer out) throws IOException {
    try (Printer printer =
        new Printer(format, rows.columns().stream().map(Heading::of).toList(), out)) {
      forEachRow(printer::row);
    }
  }

  private void writeGeoJson(Writer out) throws IOException {
    GeoJsonExport geoJson = new GeoJsonExport(references, request.zone(), out);
    if (GeoJsonExport.isHistory(table)) {
      geoJson.addHistories(table, histories());
    } else {
      forEachRow(geoJson.points(rows.columns()));
    }
    geoJson.finish();
  }

  /** Gives the rows in the order that was asked for, with their times in the zone. */
  private void forEachRow(Consumer<List<@Nullable Object>> action) throws IOException {
    Consumer<List<@Nullable Object>> zoned =
        cells -> {
          cells.replaceAll(
              cell ->
                  cell instanceof Instant time
                      ? OffsetDateTime.ofInstant(time, request.zone())
                      : cell);
          action.accept(cells);
        };
    if (order.isEmpty()) {
      rows.forEach(zoned);
      return;
    }
    try (ExternalSort sort = new ExternalSort(order.get(), ExternalSort.RUN_CELLS)) {
      rows.forEach(sort::add);
      sort.forEach(zoned);
    }
  }
}
