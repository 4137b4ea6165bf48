package org.orbitsweep.jobs.cli;

import java.io.PrintWriter;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.orbitsweep.engine.study.Criterion;
import org.orbitsweep.engine.study.DesignSpace;
import org.orbitsweep.engine.study.FailureCases;
import org.orbitsweep.engine.study.StudyResult;
import org.orbitsweep.engine.study.Trial;
import org.orbitsweep.engine.table.Figure;
import org.orbitsweep.jobs.print.Format;
import org.orbitsweep.jobs.print.Heading;
import org.orbitsweep.jobs.print.Printer;

/**
 * What a run prints of a study of failures: how its figures spread, beside the intact
 * constellation.
 */
final class FailureReport {
  /** A count up to this is exact in a double. */
  private static final double MOST_EXACT = 1e15;

  private final List<Trial> trials;
  private final FailureCases cases;
  private final List<Figure> figures;
  private final PrintWriter out;

  FailureReport(StudyResult study, FailureCases cases, List<Figure> figures, PrintWriter out) {
    trials = study.trials().stream().filter(Trial::exists).toList();
    this.cases = cases;
    this.figures = figures;
    this.out = out;
  }

  void print() {
    out.println(
        cases.drawn() == cases.all()
            ? "The sweep has every one of the "
                + RunReport.count(cases.drawn(), "case")
                + " of failure."
            : String.format(
                Locale.ROOT,
                "The sweep has %,d of the %s cases of failure, and the others may be worse.",
                cases.drawn(),
                cases.all() < MOST_EXACT
                    ? String.format(Locale.ROOT, "%,.0f", cases.all())
                    : "more than 1e15"));
    if (trials.stream().anyMatch(Trial::isPruned)) {
      out.println(
          "The median and the worst are not known, since front_only has pruned designs. The table intact has the intact constellation.");
      return;
    }
    boolean variesMore = cases.space().variables().size() > cases.choices().size();
    out.println(
        variesMore
            ? "Over the failures and the other parameters together, and intact with the worst design's parameters:"
            : "Over the failures:");
    List<Heading> headings =
        Stream.of("figure", "intact", "median", "worst", "worst design_id", "its parameters")
            .map(Heading::of)
            .toList();
    try (Printer printer = new Printer(Format.TABLE, headings, out)) {
      for (Figure figure : figures) {
        Criterion criterion = new Criterion.OfFigure(figure, null);
        if (figure.better() != Figure.Better.NEITHER
            && trials.stream().anyMatch(trial -> !Double.isNaN(criterion.value(trial)))) {
          printSpread(figure, criterion, printer);
        }
      }
    }
  }

  private void printSpread(Figure figure, Criterion criterion, Printer printer) {
    double sign = figure.better() == Figure.Better.LOWER ? 1 : -1;
    double[] costs =
        trials.stream().mapToDouble(trial -> sign * criterion.faceValue(trial)).toArray();
    // Doubles sort NaN last, so a figure that is null is the worst.
    double[] sorted = Arrays.stream(costs).sorted().toArray();
    int at = 0;
    while (Double.compare(costs[at], sorted[sorted.length - 1]) != 0) {
      at++;
    }
    Trial worst = trials.get(at);
    printer.row(
        figure.label(),
        cases
            .intactOf(worst)
            .map(intact -> figure.unit().describe(criterion.faceValue(intact)))
            .orElse("not run"),
        figure.unit().describe(sign * sorted[(sorted.length - 1) / 2]),
        figure.unit().describe(criterion.faceValue(worst)),
        worst.id(),
        parameters(worst));
  }

  private String parameters(Trial trial) {
    DesignSpace space = cases.space();
    return IntStream.range(0, space.variables().size())
        .mapToObj(
            variable ->
                space.variables().get(variable).name()
                    + " "
                    + space.text(trial.candidate().point(), variable))
        .collect(Collectors.joining(", "));
  }
}
