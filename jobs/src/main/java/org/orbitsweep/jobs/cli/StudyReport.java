package org.orbitsweep.jobs.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.orbitsweep.engine.study.Criterion;
import org.orbitsweep.engine.study.DesignSpace;
import org.orbitsweep.engine.study.StudyResult;
import org.orbitsweep.engine.study.Trial;
import org.orbitsweep.engine.study.Variable;
import org.orbitsweep.engine.table.Figure;
import org.orbitsweep.engine.table.Id;
import org.orbitsweep.engine.table.Unit;
import org.orbitsweep.engine.view.Headlines;
import org.orbitsweep.jobs.print.Format;
import org.orbitsweep.jobs.print.Heading;
import org.orbitsweep.jobs.print.Printer;
import org.orbitsweep.jobs.scenario.Scenario;

/** What a run prints of a study: its front, or how its figures spread over failures. */
final class StudyReport {
  private static final int FRONT_SHOWN = 25;

  private final Scenario scenario;
  private final StudyResult study;
  private final Headlines headlines;
  private final PrintWriter out;

  StudyReport(Scenario scenario, StudyResult study, Headlines headlines, PrintWriter out) {
    this.headlines = headlines;
    this.scenario = scenario;
    this.study = study;
    this.out = out;
  }

  void print() {
    if (scenario.isFailureStudy()) {
      printSpread();
    }
    Map<Integer, Trial> confirmations = study.confirmations();
    if (confirmations != null && !confirmations.isEmpty()) {
      long failed =
          confirmations.values().stream()
              .filter(closer -> !scenario.goals().areMetBy(closer))
              .count();
      out.println(
          "Ran "
              + RunReport.count(confirmations.size(), "design")
              + " again for confirmation, of which "
              + failed
              + " missed a requirement.");
    }
    if (!scenario.goals().goals().isEmpty()) {
      printFront();
    } else if (!scenario.goals().requirements().isEmpty()) {
      out.println(
          "The requirements are met by " + RunReport.count(study.front().size(), "design") + ".");
    }
  }

  private void printSpread() {
    boolean variesMore = scenario.space().variables().size() > 1;
    out.println(
        variesMore ? "Over the failures and the other parameters together:" : "Over the failures:");
    try (Printer printer =
        printer(Stream.of("figure", "median", "worst", "worst design_id", "its parameters"))) {
      for (Figure figure : headlines.figures()) {
        Criterion criterion = new Criterion.OfFigure(figure, null);
        List<Trial> trials =
            study.trials().stream()
                .filter(Trial::exists)
                .collect(Collectors.toCollection(ArrayList::new));
        if (figure.better() == Figure.Better.NEITHER
            || trials.stream().allMatch(trial -> Double.isNaN(criterion.value(trial)))) {
          continue;
        }
        // Doubles sort NaN last, so a figure that is null is the worst.
        double sign = figure.better() == Figure.Better.LOWER ? 1 : -1;
        trials.sort(
            Comparator.<Trial>comparingDouble(trial -> sign * criterion.faceValue(trial))
                .thenComparingInt(trial -> -trial.id()));
        Trial worst = trials.get(trials.size() - 1);
        printer.row(
            figure.label(),
            figure.unit().describe(criterion.faceValue(trials.get((trials.size() - 1) / 2))),
            figure.unit().describe(criterion.faceValue(worst)),
            worst.id(),
            parameters(worst));
      }
    }
  }

  private String parameters(Trial trial) {
    DesignSpace space = scenario.space();
    return IntStream.range(0, space.variables().size())
        .mapToObj(
            variable ->
                space.variables().get(variable).name()
                    + " "
                    + space.text(trial.candidate().point(), variable))
        .collect(Collectors.joining(", "));
  }

  private void printFront() {
    List<Trial> front = study.front();
    if (front.isEmpty()) {
      out.println("No design meets the requirements.");
      return;
    }
    out.println(
        "The Pareto front has "
            + RunReport.count(front.size(), "design")
            + (front.size() > FRONT_SHOWN ? ", of which these are spread evenly:" : ":"));
    DesignSpace space = scenario.space();
    List<Criterion.OfFigure> figures = figuresBeside(front);
    List<Criterion.OfFigure> partial =
        figures.stream()
            .filter(figure -> front.stream().anyMatch(trial -> figure.leftOut(trial) > 0))
            .toList();
    Stream<String> names =
        Stream.of(
                Stream.of(Id.DESIGN.column()),
                space.variables().stream().map(Variable::name),
                figures.stream().map(StudyReport::heading),
                partial.stream().map(figure -> heading(figure) + ": weight left out"))
            .flatMap(part -> part);
    int shown = Math.min(FRONT_SHOWN, front.size());
    try (Printer printer = printer(names)) {
      for (int k = 0; k < shown; k++) {
        Trial trial = front.get((int) ((long) k * (front.size() - 1) / Math.max(1, shown - 1)));
        List<Object> cells = new ArrayList<>(List.of(trial.id()));
        IntStream.range(0, space.variables().size())
            .forEach(variable -> cells.add(space.text(trial.candidate().point(), variable)));
        figures.forEach(figure -> cells.add(figure.figure().unit().describe(figure.value(trial))));
        partial.forEach(figure -> cells.add(Unit.NUMBER.describe(figure.leftOut(trial))));
        printer.row(cells);
      }
    }
  }

  /**
   * The front's columns: the goals, the requirements, and the figures that judge them. The share of
   * sites seen is added if some design misses a site.
   */
  private List<Criterion.OfFigure> figuresBeside(List<Trial> front) {
    Set<Criterion.OfFigure> figures = new LinkedHashSet<>();
    for (Criterion.OfFigure of : scenario.goals().figures().toList()) {
      figures.add(of);
      if (of.figure().judgedBy() != null) {
        figures.add(new Criterion.OfFigure(of.figure().judgedBy(), of.group()));
      }
    }
    headlines
        .sitesSeen()
        .map(seen -> new Criterion.OfFigure(seen.share(), null))
        .filter(seen -> front.stream().anyMatch(trial -> seen.value(trial) < 1))
        .ifPresent(figures::add);
    return List.copyOf(figures);
  }

  private Printer printer(Stream<String> names) {
    return new Printer(Format.TABLE, names.map(Heading::of).toList(), out);
  }

  private static String heading(Criterion.OfFigure criterion) {
    return (criterion.group() == null ? "" : criterion.group() + ": ") + criterion.figure().label();
  }
}
