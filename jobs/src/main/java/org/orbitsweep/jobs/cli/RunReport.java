package org.orbitsweep.jobs.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.orbitsweep.engine.model.Constellation;
import org.orbitsweep.engine.model.Design;
import org.orbitsweep.engine.study.StudyResult;
import org.orbitsweep.engine.study.Trial;
import org.orbitsweep.engine.table.Figure;
import org.orbitsweep.engine.table.FigureColumns;
import org.orbitsweep.engine.table.Figures;
import org.orbitsweep.engine.table.Id;
import org.orbitsweep.engine.view.Headlines;
import org.orbitsweep.engine.view.RunFacts;
import org.orbitsweep.engine.view.Topic;
import org.orbitsweep.engine.view.View;
import org.orbitsweep.jobs.commit.Manifest;
import org.orbitsweep.jobs.print.Format;
import org.orbitsweep.jobs.print.Heading;
import org.orbitsweep.jobs.print.Printer;
import org.orbitsweep.jobs.results.StoredResult;
import org.orbitsweep.jobs.results.StoredTable;
import org.orbitsweep.jobs.scenario.Scenario;
import org.orbitsweep.jobs.scenario.outputs.Outputs;
import org.orbitsweep.jobs.spark.Run;

/** The few lines that end a run. */
final class RunReport {
  private static final int ROWS_SHOWN = 12;

  private final Manifest manifest;
  private final Scenario scenario;
  private final StudyResult study;

  /** The figures of each design that can exist. */
  private final List<Figures> wholes;

  private final Headlines headlines;
  private final PrintWriter out;

  RunReport(Run.Finished result, PrintWriter out) {
    manifest = result.manifest();
    scenario = manifest.scenario();
    study = result.study();
    wholes = study.trials().stream().filter(Trial::exists).map(Trial::whole).toList();
    headlines =
        new Headlines(
            Outputs.views(),
            new RunFacts(manifest.rows().keySet(), scenario.figures(), this::greatest));
    this.out = out;
  }

  /** The warnings that the run has added to those of its scenario. */
  List<String> lateWarnings() {
    return manifest.warnings().stream().skip(scenario.warnings().size()).toList();
  }

  void print(String folder) {
    Design first = scenario.first();
    out.println(subject() + ", " + first.window().start() + " to " + first.window().end());
    scenario.describeRegions().forEach(out::println);
    if (!scenario.isFrontOnly()) {
      headlines.passCount().ifPresent(this::printPassCount);
    }
    if (scenario.isSweep()) {
      if (study.failures() != null) {
        new FailureReport(study, study.failures(), headlines.figures(), out).print();
      }
      new StudyReport(scenario, study, headlines, out).print();
    } else {
      Trial figures = study.trials().get(0);
      printFigures(figures.whole());
      printGroups(headlines.ofGroups(), figures.groups());
      for (View.StationFigures view : Outputs.views().ofKind(View.StationFigures.class)) {
        if (manifest.rows().containsKey(view.table())) {
          printStations(view.figures(), open(folder, view.table()));
        }
      }
    }
    out.printf(
        Locale.ROOT,
        "Wrote %s in %.1f s, with %s kernels:%n",
        folder,
        manifest.seconds().values().stream().mapToDouble(seconds -> seconds).sum(),
        manifest.vectorBits() > 0 ? manifest.vectorBits() + "-bit vector" : "scalar");
    manifest
        .rows()
        .forEach(
            (table, rows) ->
                out.printf(Locale.ROOT, "  %-17s %s%n", table + "/", count(rows, "row")));
  }

  private String subject() {
    Design first = scenario.first();
    String designs = count(study.trials().size(), "design");
    if (!(first.subject() instanceof Constellation constellation)) {
      return scenario.isSweep() ? designs : "An ensemble";
    }
    String flown = scenario.isSweep() ? designs : count(constellation.size(), "satellite");
    String sites = count(first.siteCount(), "site");
    return first.stationCount() == 0
        ? flown + " and " + sites
        : flown + ", " + sites + " and " + count(first.stationCount(), "station");
  }

  private DoubleStream values(Figure figure) {
    return wholes.stream().mapToDouble(new FigureColumns.Cursor(figure)::valueIn);
  }

  private double greatest(Figure figure) {
    return values(figure).filter(value -> !Double.isNaN(value)).max().orElse(Double.NaN);
  }

  private void printPassCount(Figure passCount) {
    double passes = values(passCount).sum();
    out.println(passCount.label() + ": " + passCount.unit().describe(passes));
  }

  private String describe(Figure figure, Figures values) {
    return headlines
        .remark(figure, values::value, scenario.first().window().seconds())
        .orElseGet(() -> figure.unit().describe(values.value(figure)));
  }

  private void printFigures(Figures values) {
    int width =
        headlines.figures().stream().mapToInt(figure -> figure.label().length()).max().orElse(0);
    for (Topic topic : headlines.topics()) {
      out.println(topic.title() + ":");
      for (Figure figure : topic.figures()) {
        Figure error = headlines.standardErrors().get(figure);
        out.println(
            "  "
                + figure.label()
                + " ".repeat(width + 2 - figure.label().length())
                + describe(figure, values)
                + (error == null ? "" : " +/- " + error.unit().describe(values.value(error))));
      }
    }
  }

  private void printGroups(List<Figure> figures, Map<String, Figures> groups) {
    printRows(
        "Group",
        figures,
        groups.entrySet().stream()
            .map(
                group ->
                    cells(group.getKey(), figures, figure -> describe(figure, group.getValue())))
            .toList(),
        "groups");
  }

  private static StoredTable open(String folder, String table) {
    try {
      return new StoredResult(folder).table(table);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void printStations(List<Figure> figures, StoredTable table) {
    List<double[]> rows = new ArrayList<>();
    table.scan(
        Stream.concat(Stream.of(Id.STATION.column()), figures.stream().map(Figure::name)).toList(),
        row -> rows.add(row.numbers()));
    rows.sort(Comparator.comparingDouble(row -> -row[1]));
    printRows(
        "Station",
        figures,
        rows.stream()
            .map(
                row ->
                    cells(
                        scenario.first().stations().describe((int) row[0]),
                        figures,
                        figure -> figure.unit().describe(row[1 + figures.indexOf(figure)])))
            .toList(),
        table.name());
  }

  private static List<String> cells(
      String name, List<Figure> figures, Function<Figure, String> value) {
    return Stream.concat(Stream.of(name), figures.stream().map(value)).toList();
  }

  /**
   * Prints the first of some rows, each a name and its figures, and says which table has them all.
   */
  private void printRows(String kind, List<Figure> figures, List<List<String>> rows, String table) {
    if (rows.isEmpty()) {
      return;
    }
    List<Heading> headings = cells(kind, figures, Figure::label).stream().map(Heading::of).toList();
    try (Printer printer = new Printer(Format.TABLE, headings, out)) {
      rows.stream().limit(ROWS_SHOWN).forEach(printer::row);
    }
    if (rows.size() > ROWS_SHOWN) {
      out.println(
          "That leaves out %s. The table %s has them all."
              .formatted(count(rows.size() - ROWS_SHOWN, kind.toLowerCase(Locale.ROOT)), table));
    }
  }

  static String count(long number, String thing) {
    return String.format(Locale.ROOT, "%,d %s%s", number, thing, number == 1 ? "" : "s");
  }
}
