package org.orbitsweep.jobs.cli;

import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.orbitsweep.jobs.export.Export;
import org.orbitsweep.jobs.export.ExportFormat;
import org.orbitsweep.jobs.export.ExportRequest;
import org.orbitsweep.jobs.export.RowFilter;
import org.orbitsweep.jobs.filesystem.Storage;
import org.orbitsweep.jobs.input.BadInput;
import org.orbitsweep.jobs.print.TerminalSafeWriter;
import org.orbitsweep.jobs.results.StoredResult;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "export",
    description =
        "Writes one table as CSV, JSON, xlsx, GeoJSON, CCSDS OEM or CZML, with names joined in.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class ExportCommand implements Callable<Integer> {
  private static final int BUFFER = 1 << 16;

  @Spec private CommandSpec spec;

  @Parameters(index = "0", paramLabel = "DIR", description = "The folder that a run wrote.")
  private String folder;

  @Parameters(index = "1", paramLabel = "TABLE", description = "A table, such as passes.")
  private String table;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description =
          "csv, json, xlsx, geojson, oem or czml. Default: the ending of --out, or else csv.")
  private @Nullable ExportFormat format;

  @Option(
      names = "--out",
      paramLabel = "PATH",
      description =
          "The file to write or replace, or a folder, which ends in a slash if it is new. Default: standard output.")
  private String target = "";

  @Option(
      names = "--sort",
      paramLabel = "COLUMNS",
      arity = "0..1",
      description =
          "Sorts the rows by these, as in site_name,duration_s:desc. Without any: by design and time.")
  private @Nullable List<String> sort;

  @Option(
      names = "--time-zone",
      paramLabel = "ZONE",
      description = "Gives times in this zone: Europe/Berlin, +05:30 or local. Default: UTC.")
  private String zone = "UTC";

  @Option(names = "--design", paramLabel = "ID", description = "Only this design. May be repeated.")
  private List<Integer> designs = new ArrayList<>();

  @Option(
      names = "--site",
      paramLabel = "NAME|ID",
      description = "Only this site. May be repeated.")
  private List<String> sites = new ArrayList<>();

  @Option(
      names = "--satellite",
      paramLabel = "NAME|ID",
      description = "Only this satellite. May be repeated.")
  private List<String> satellites = new ArrayList<>();

  @Option(
      names = "--station",
      paramLabel = "NAME|ID",
      description = "Only this station. May be repeated.")
  private List<String> stations = new ArrayList<>();

  /**
   * A writer that throws on failure. A PrintWriter hides its failures, so a full disk would go
   * unnoticed, and an export to a closed pipe would run to its end.
   */
  private static final class Checked extends Writer {
    private final PrintWriter out;

    Checked(PrintWriter out) {
      this.out = out;
    }

    @Override
    public void write(char[] text, int from, int length) throws IOException {
      out.write(text, from, length);
      flush();
    }

    @Override
    public void flush() throws IOException {
      if (out.checkError()) {
        throw new IOException(StandardOutput.CUT_SHORT);
      }
    }

    @Override
    public void close() throws IOException {
      flush();
    }
  }

  @Override
  public Integer call() throws IOException {
    Consumer<String> warnings =
        warning -> spec.commandLine().getErr().println("warning: " + warning);
    boolean isFolder = !target.isEmpty() && (target.endsWith("/") || Files.isDirectory(path()));
    ExportRequest request =
        request(ExportFormat.choose(Optional.ofNullable(format), isFolder ? "" : target, warnings));
    if (target.isEmpty() && request.format() == ExportFormat.XLSX) {
      throw new BadInput(
          "--format xlsx is not text. Name a file, as in --out " + request.table() + ".xlsx.");
    }
    Export export = new Export(new StoredResult(folder), request, warnings);
    if (target.isEmpty()) {
      try (Writer out =
          new BufferedWriter(
              new TerminalSafeWriter(new Checked(spec.commandLine().getOut())), BUFFER)) {
        export.writeTo(out);
      }
    } else if (isFolder && request.format() == ExportFormat.OEM) {
      export.writeOemFiles(createFolder());
    } else {
      try (OutputStream out =
          open(
              isFolder
                  ? createFolder().resolve(request.table() + "." + request.format().word())
                  : path())) {
        export.writeTo(out);
      }
    }
    return 0;
  }

  private ExportRequest request(ExportFormat chosen) {
    return new ExportRequest(
        // Tab completion in a shell adds a slash to a table's name, since the table is a folder.
        table.replaceFirst("/$", ""),
        chosen,
        new RowFilter(designs, sites, satellites, stations),
        Optional.ofNullable(sort)
            .map(
                lists ->
                    lists.stream()
                        .flatMap(list -> Stream.of(list.split(",")))
                        .filter(term -> !term.isBlank())
                        .toList()),
        ExportRequest.zone(zone));
  }

  private Path path() {
    try {
      return Storage.localPath(target);
    } catch (InvalidPathException e) {
      throw unwritable();
    }
  }

  private Path createFolder() {
    try {
      return Files.isDirectory(path()) ? path() : Files.createDirectories(path());
    } catch (IOException e) {
      throw unwritable();
    }
  }

  private OutputStream open(Path file) {
    try {
      return new BufferedOutputStream(Files.newOutputStream(file), BUFFER);
    } catch (IOException e) {
      throw unwritable();
    }
  }

  private BadInput unwritable() {
    return new BadInput(
        "--out "
            + BadInput.quote(target)
            + " cannot be written. Name a file in a folder that exists and is writable.");
  }
}
