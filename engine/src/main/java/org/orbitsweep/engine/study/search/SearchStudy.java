package org.orbitsweep.engine.study.search;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.orbitsweep.engine.analysis.DesignFigures;
import org.orbitsweep.engine.plan.Batch;
import org.orbitsweep.engine.plan.Candidate;
import org.orbitsweep.engine.plan.DesignProfile;
import org.orbitsweep.engine.plan.DesignSource;
import org.orbitsweep.engine.plan.Evaluator;
import org.orbitsweep.engine.plan.ImpossibleDesignException;
import org.orbitsweep.engine.study.Confirmation;
import org.orbitsweep.engine.study.Criterion;
import org.orbitsweep.engine.study.DesignSpace;
import org.orbitsweep.engine.study.Goals;
import org.orbitsweep.engine.study.Study;
import org.orbitsweep.engine.study.StudyResult;
import org.orbitsweep.engine.study.Trial;

/**
 * Looks for the front of a design space, one generation to a batch. Generations give figures alone,
 * and the final front is then run again for its tables.
 *
 * @param typicalDesigns an even sample of those that can exist. The search begins with the first
 * @param confirmation the closer look at the front, if one is asked for
 */
public record SearchStudy(
    DesignSource source,
    DesignSpace space,
    Goals goals,
    SearchBudget budget,
    List<DesignProfile> typicalDesigns,
    @Nullable Confirmation confirmation)
    implements Study {

  /**
   * The proposed designs that could not exist. They get no row, so a warning tells the user if a
   * mistake in the scenario rules out many.
   */
  private static final class ImpossibleDesigns {
    private int count;
    private String first = "";

    void add(String reason) {
      first = count++ == 0 ? reason : first;
    }

    Optional<String> warning() {
      return count == 0
          ? Optional.empty()
          : Optional.of(
              "The search passed over %s of the designs that it drew, which cannot exist, such as: %s"
                  .formatted(count, first));
    }
  }

  @Override
  public int size() {
    return (int) Math.min(budget.evaluations(), Math.rint(space.size()));
  }

  @Override
  public StudyResult run(Evaluator evaluator) {
    ImpossibleDesigns impossibleDesigns = new ImpossibleDesigns();
    List<Trial> trials = evolve(evaluator, impossibleDesigns);
    StudyResult result =
        confirmation == null
            ? StudyResult.of(trials, goals)
            : confirmation.confirm(trials, goals, evaluator);
    if (!result.front().isEmpty()) {
      List<DesignProfile> front =
          result.front().stream()
              .map(trial -> DesignProfile.of(source, trial.candidate()))
              .toList();
      Batch.Progress last =
          new Batch.Progress(
              shareDone(trials, result.front()), 1, "writing the tables of the front");
      evaluator.evaluate(new Batch(front, true, goals.groups(), last));
    }
    List<String> warnings = new ArrayList<>(result.warnings());
    impossibleDesigns.warning().ifPresent(warnings::add);
    if (trials.size() < size() && !Evolution.findsAllOf(space)) {
      warnings.add(
          ("The search ended after %s of its %s evaluations, since it found no more designs that can"
                  + " exist. Narrow the parameters to values that go together.")
              .formatted(trials.size(), budget.evaluations()));
    }
    return new StudyResult(trials, result.front(), result.confirmations(), warnings);
  }

  private List<Trial> evolve(Evaluator evaluator, ImpossibleDesigns impossibleDesigns) {
    Evolution evolution =
        new Evolution(
            space,
            typicalDesigns.get(0).candidate().point(),
            budget.populationSize(goals.goals().size()),
            budget.seed());
    List<Trial> trials = new ArrayList<>();
    List<Trial> front = List.of();
    for (int generation = 0; trials.size() < size(); generation++) {
      List<DesignProfile> designs = nextDesigns(evolution, trials.size(), impossibleDesigns);
      if (designs.isEmpty()) {
        break;
      }
      double before = shareDone(trials, front);
      Batch.Progress progress =
          new Batch.Progress(
              before,
              before + (double) designs.size() / (size() + front.size()),
              generation == 0 ? "" : describe(front));
      Map<Integer, DesignFigures> figures =
          evaluator.evaluate(new Batch(designs, false, goals.groups(), progress));
      List<Trial> latest = new ArrayList<>();
      for (DesignProfile design : designs) {
        Candidate candidate = design.candidate();
        latest.add(
            new Trial(
                candidate, Objects.requireNonNull(figures.get(candidate.id())), "", generation));
      }
      evolution.tell(latest.stream().map(this::judge).toList());
      trials.addAll(latest);
      front = goals.front(Stream.concat(front.stream(), latest.stream()).toList());
    }
    return trials;
  }

  private List<DesignProfile> nextDesigns(
      Evolution evolution, int firstId, ImpossibleDesigns impossibleDesigns) {
    List<DesignProfile> designs = new ArrayList<>();
    evolution.propose(
        Math.min(budget.generationSize(), size() - firstId),
        point -> {
          try {
            designs.add(
                DesignProfile.of(source, new Candidate(firstId + designs.size(), point, false)));
            return true;
          } catch (ImpossibleDesignException e) {
            impossibleDesigns.add(e.reason());
            return false;
          }
        });
    return designs;
  }

  private Individual judge(Trial trial) {
    double[] shortfalls =
        goals.requirements().stream()
            .mapToDouble(
                need -> {
                  double value = need.criterion().valueForRequirements(trial);
                  return Double.isNaN(value)
                      ? Double.POSITIVE_INFINITY
                      : value < need.min()
                          ? need.min() - value
                          : value > need.max() ? value - need.max() : 0;
                })
            .toArray();
    return new Individual(trial.candidate().point(), goals.standings(trial), shortfalls);
  }

  /** The front is run twice, so it counts as work that is still to do. */
  private double shareDone(List<Trial> trials, List<Trial> front) {
    return (double) trials.size() / (size() + front.size());
  }

  /** Such as "front of 12 so far: satellite_count 4 to 48, max_gap_s 310 to 9210". */
  private String describe(List<Trial> front) {
    if (front.isEmpty()) {
      return "no design meets the requirements so far";
    }
    return goals.goals().stream()
        .map(goal -> goal.criterion().label() + " " + span(goal.criterion(), front))
        .collect(Collectors.joining(", ", "front of " + front.size() + " so far: ", ""));
  }

  private static String span(Criterion criterion, List<Trial> front) {
    DoubleSummaryStatistics values =
        front.stream().mapToDouble(criterion::value).filter(Double::isFinite).summaryStatistics();
    if (values.getCount() == 0) {
      return "null";
    }
    return DoubleStream.of(values.getMin(), values.getMax())
        .mapToObj(
            value -> new BigDecimal(value, new MathContext(5)).stripTrailingZeros().toPlainString())
        .distinct()
        .collect(Collectors.joining(" to "));
  }
}
