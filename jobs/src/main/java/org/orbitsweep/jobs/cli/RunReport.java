package org.orbitsweep.jobs.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.orbitsweep.jobs.print.Format;
import org.orbitsweep.jobs.print.Heading;
import org.orbitsweep.jobs.print.Printer;
import org.orbitsweep.jobs.scenario.Design;
import org.orbitsweep.jobs.scenario.Goals;
import org.orbitsweep.jobs.scenario.Parameter;
import org.orbitsweep.jobs.scenario.Scenario;
import org.orbitsweep.jobs.spark.Run;
import org.orbitsweep.jobs.tables.Manifest;
import org.orbitsweep.jobs.tables.SummaryTable;

/** The few lines that end a run. */
final class RunReport {
  private static final int FRONT_SHOWN = 25;

  private final Manifest manifest;
  private final Scenario scenario;
  private final SummaryTable summary;
  private final PrintWriter out;

  RunReport(Run.Result result, PrintWriter out) {
    manifest = result.manifest();
    scenario = manifest.scenario();
    summary = result.summary();
    this.out = out;
  }

  void print(String folder) {
    Design first = scenario.first();
    String subject =
        scenario.isEnsemble() ? "An ensemble" : count(first.members().size(), "satellite");
    String sites = scenario.isEnsemble() ? "" : " and " + count(first.sites().size(), "site");
    line(
        "%s%s, %s to %s",
        scenario.isSweep() ? count(scenario.sweep().size(), "design") : subject,
        sites,
        first.window().start(),
        first.window().end());
    if (first.sites().size() > 0 || scenario.isEnsemble()) {
      line(
          "  passes       %,.0f",
          summary.rows().stream()
              .filter(row -> row.error().isEmpty())
              .mapToDouble(row -> summary.number(row, "pass_count"))
              .sum());
      if (!scenario.isSweep()) {
        printFigures(summary.rows().get(0));
      }
    }
    if (!scenario.sweep().goals().goals().isEmpty()) {
      printFront();
    }
    line(
        "Wrote %s in %.1f s, with %s kernels:",
        folder,
        manifest.seconds().values().stream().mapToDouble(seconds -> seconds).sum(),
        manifest.vectorBits() > 0 ? manifest.vectorBits() + "-bit vector" : "scalar");
    manifest.rows().forEach((table, rows) -> line("  %-17s %s", table + "/", count(rows, "row")));
    line("To see it: %s", ReportCommand.lineFor(folder));
  }

  private void printFigures(SummaryTable.Row row) {
    if (!scenario.isEnsemble()) {
      printCoverage(row);
    } else if (summary.number(row, "pass_count") > 0) {
      printEnsemble(row);
    }
  }

  private void printEnsemble(SummaryTable.Row row) {
    line(
        "  a day        %.3f +/- %.3f passes of one satellite, for %.1f min",
        summary.number(row, "passes_per_day"),
        summary.number(row, "passes_per_day_error"),
        summary.number(row, "minutes_per_day"));
    line(
        "  duration     %.1f +/- %.1f s on average",
        summary.number(row, "mean_duration_s"), summary.number(row, "mean_duration_error_s"));
    line(
        "  azimuth      under %.2f deg/s in 95%% of passes",
        summary.number(row, "p95_azimuth_rate_deg_s"));
  }

  private void printCoverage(SummaryTable.Row row) {
    line(
        "  covered      %.2f%% of the time (worst site %.2f%%)",
        100 * summary.number(row, "covered_fraction"),
        100 * summary.number(row, "min_covered_fraction"));
    line("  in view      %.2f satellites on average", summary.number(row, "mean_in_view"));
    line("  longest gap  %s", duration(summary.number(row, "max_gap_s")));
  }

  private void printFront() {
    List<SummaryTable.Row> front = summary.front();
    if (front.isEmpty()) {
      line("No design meets the requirements.");
      return;
    }
    line(
        "The Pareto front has %s%s:",
        count(front.size(), "design"),
        front.size() > FRONT_SHOWN ? ", of which these are spread evenly" : "");
    List<String> parameters = scenario.sweep().parameters().stream().map(Parameter::name).toList();
    List<String> goals =
        scenario.sweep().goals().goals().stream()
            .map(Goals.Goal::column)
            .filter(name -> !parameters.contains(name))
            .toList();
    List<Heading> headings =
        Stream.of(List.of("design_id"), parameters, goals)
            .flatMap(List::stream)
            .map(Heading::of)
            .toList();
    int shown = Math.min(FRONT_SHOWN, front.size());
    try (Printer printer = new Printer(Format.TABLE, headings, out)) {
      for (int k = 0; k < shown; k++) {
        SummaryTable.Row row = front.get(k * (front.size() - 1) / Math.max(1, shown - 1));
        List<Object> cells = new ArrayList<>(List.of(row.design()));
        cells.addAll(row.parameters());
        goals.forEach(goal -> cells.add(whole(summary.number(row, goal))));
        printer.row(cells);
      }
    }
  }

  private static Object whole(double value) {
    return value == Math.rint(value) ? (Object) (long) value : (Object) value;
  }

  @SuppressWarnings(
      "AnnotateFormatMethod") // The annotation would put the linter on the class path.
  private void line(String format, Object... values) {
    out.println(String.format(Locale.ROOT, format, values));
  }

  private static String count(long number, String thing) {
    return String.format(Locale.ROOT, "%,d %s%s", number, thing, number == 1 ? "" : "s");
  }

  static String duration(double seconds) {
    long whole = Math.round(seconds);
    if (whole < 120) {
      return (whole == seconds ? Long.toString(whole) : String.format(Locale.ROOT, "%.1f", seconds))
          + " s";
    }
    return whole < 7200
        ? whole / 60 + " min " + whole % 60 + " s"
        : whole / 3600 + " h " + whole % 3600 / 60 + " min";
  }
}
