package org.orbitsweep.jobs.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.orbitsweep.engine.analysis.DesignFigures;
import org.orbitsweep.engine.analysis.coverage.CoverageFigures;
import org.orbitsweep.engine.analysis.ensemble.EnsembleFigures;
import org.orbitsweep.engine.analysis.ground.DownlinkFigures;
import org.orbitsweep.engine.analysis.network.RouteTotals;
import org.orbitsweep.engine.analysis.separation.SeparationAnalysis;
import org.orbitsweep.engine.model.Design;
import org.orbitsweep.engine.study.StudyResult;
import org.orbitsweep.engine.study.Trial;
import org.orbitsweep.engine.table.Figure;
import org.orbitsweep.engine.table.FigureValues;
import org.orbitsweep.engine.table.Unit;
import org.orbitsweep.jobs.commit.Manifest;
import org.orbitsweep.jobs.input.BadInput;
import org.orbitsweep.jobs.scenario.Scenario;
import org.orbitsweep.jobs.spark.Run;

/** The few lines that end a run. */
final class RunReport {
  private static final int GROUPS_SHOWN = 12;

  private final Manifest manifest;
  private final Scenario scenario;
  private final StudyResult study;
  private final PrintWriter out;

  RunReport(Run.Result result, PrintWriter out) {
    manifest = result.manifest();
    scenario = manifest.scenario();
    study = result.study();
    this.out = out;
  }

  void print(String folder) {
    Design first = scenario.first();
    out.println(subject() + ", " + first.window().start() + " to " + first.window().end());
    if (first.siteCount() > 0 || scenario.isEnsemble()) {
      Figure passCount =
          scenario.isEnsemble() ? EnsembleFigures.PASS_COUNT : CoverageFigures.PASS_COUNT;
      double passes =
          study.trials().stream()
              .filter(Trial::exists)
              .mapToDouble(trial -> trial.figures().whole().value(passCount))
              .sum();
      line("passes", Unit.LONG_COUNT.describe(passes));
    }
    if (scenario.isSweep()) {
      new StudyReport(scenario, study, out).print();
    } else {
      printFigures(study.trials().get(0).figures());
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
    out.println("To see it: " + ReportCommand.lineFor(folder));
  }

  private String subject() {
    Design first = scenario.first();
    String designs = count(study.trials().size(), "design");
    if (scenario.isEnsemble()) {
      return scenario.isSweep() ? designs : "An ensemble";
    }
    String flown = scenario.isSweep() ? designs : count(first.constellation().size(), "satellite");
    String sites = count(first.siteCount(), "site");
    return first.stationCount() == 0
        ? flown + " and " + sites
        : flown + ", " + sites + " and " + count(first.stationCount(), "station");
  }

  private void printFigures(DesignFigures figures) {
    FigureValues values = figures.whole();
    Function<Figure, String> shown = figure -> figure.unit().describe(values.value(figure));
    if (scenario.isEnsemble()) {
      printEnsemble(values);
      return;
    }
    if (scenario.first().siteCount() > 0) {
      line(
          "covered",
          shown.apply(CoverageFigures.COVERED_FRACTION)
              + " of the time (worst site "
              + shown.apply(CoverageFigures.MIN_COVERED_FRACTION)
              + ")");
      line("in view", shown.apply(CoverageFigures.MEAN_IN_VIEW) + " satellites on average");
      line("longest gap", shown.apply(CoverageFigures.MAX_GAP));
    }
    List<Figure> others =
        scenario.figures().stream()
            .filter(
                figure ->
                    figure.better() != Figure.Better.NEITHER && !Double.isNaN(values.value(figure)))
            .dropWhile(
                figure ->
                    !figure.equals(SeparationAnalysis.MIN_SEPARATION)
                        && !figure.equals(DownlinkFigures.CONTACT_COUNT)
                        && !figure.equals(RouteTotals.AVAILABILITY))
            .toList();
    others.forEach(figure -> line(figure.label(), shown.apply(figure)));
    figures.groups().entrySet().stream()
        .limit(GROUPS_SHOWN)
        .forEach(group -> printGroup(group.getKey(), group.getValue()));
  }

  private void printGroup(String name, FigureValues values) {
    line(
        BadInput.quote(name),
        Stream.of(
                CoverageFigures.MEAN_REVISIT,
                CoverageFigures.REVISIT_PERCENTILES.get(1),
                CoverageFigures.TIME_TO_COVER.get(2))
            .map(figure -> figure.label() + " " + figure.unit().describe(values.value(figure)))
            .collect(Collectors.joining("; ")));
  }

  private void printEnsemble(FigureValues values) {
    if (values.value(EnsembleFigures.PASS_COUNT) == 0) {
      return;
    }
    line(
        "a day",
        String.format(
            Locale.ROOT,
            "%.3f +/- %.3f passes of one satellite, for %.1f min",
            values.value(EnsembleFigures.PASSES_PER_DAY),
            values.value(EnsembleFigures.PASSES_PER_DAY_ERROR),
            values.value(EnsembleFigures.MINUTES_PER_DAY)));
    line(
        "duration",
        String.format(
            Locale.ROOT,
            "%.1f +/- %.1f s on average",
            values.value(EnsembleFigures.MEAN_DURATION),
            values.value(EnsembleFigures.MEAN_DURATION_ERROR)));
    line(
        "azimuth",
        String.format(
            Locale.ROOT,
            "under %.2f deg/s in 95%% of passes",
            values.value(EnsembleFigures.P95_AZIMUTH_RATE)));
  }

  private void line(String label, String text) {
    out.printf(Locale.ROOT, "  %-11s  %s%n", label, text);
  }

  static String count(long number, String thing) {
    return String.format(Locale.ROOT, "%,d %s%s", number, thing, number == 1 ? "" : "s");
  }
}
