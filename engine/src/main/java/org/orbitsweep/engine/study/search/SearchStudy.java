package org.orbitsweep.engine.study.search;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.orbitsweep.engine.analysis.DesignFigures;
import org.orbitsweep.engine.plan.Batch;
import org.orbitsweep.engine.plan.Candidate;
import org.orbitsweep.engine.plan.Demand;
import org.orbitsweep.engine.plan.DesignProfile;
import org.orbitsweep.engine.plan.DesignSource;
import org.orbitsweep.engine.plan.Evaluator;
import org.orbitsweep.engine.plan.ImpossibleDesignException;
import org.orbitsweep.engine.study.Confirmation;
import org.orbitsweep.engine.study.DesignRunner;
import org.orbitsweep.engine.study.DesignSpace;
import org.orbitsweep.engine.study.Forecast;
import org.orbitsweep.engine.study.Goals;
import org.orbitsweep.engine.study.Study;
import org.orbitsweep.engine.study.StudyResult;
import org.orbitsweep.engine.study.Trial;

/**
 * Looks for the front of a design space, one generation to a batch. Generations give figures alone,
 * and the final front is then run again for its tables.
 *
 * @param typicalDesigns an even sample of the designs that can exist. The search begins with the
 *     first
 * @param confirms whether the front is run again for confirmation
 */
public record SearchStudy(
    DesignSource source,
    DesignSpace space,
    Goals goals,
    SearchBudget budget,
    List<DesignProfile> typicalDesigns,
    boolean confirms)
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

  /** A proposed design's profile, or else why it cannot exist. */
  private record Reading(@Nullable DesignProfile profile, String reason) {}

  @Override
  public Forecast forecast() {
    int sites = source.read(typicalDesigns.get(0).candidate()).design().siteCount();
    // Only the front is written, so the disk does not grow with the search.
    Demand demand =
        Demand.of(typicalDesigns, sites)
            .timesWithoutTables((double) size() / typicalDesigns.size());
    int generations = (size() + budget.generationSize() - 1) / budget.generationSize();
    return new Forecast(
        size(),
        0,
        typicalDesigns.size() == size(),
        demand,
        typicalDesigns,
        generations + 1,
        true,
        confirms,
        List.of());
  }

  private int size() {
    return (int) Math.min(budget.evaluations(), Math.rint(space.size()));
  }

  @Override
  public StudyResult run(Evaluator evaluator) {
    ImpossibleDesigns impossibleDesigns = new ImpossibleDesigns();
    List<Trial> trials = evolve(evaluator, impossibleDesigns);
    StudyResult result =
        confirms
            ? new Confirmation(source, goals, evaluator).confirm(trials)
            : StudyResult.of(trials, goals);
    new DesignRunner(source, space, goals, typicalDesigns)
        .writeTables(result.front(), shareDone(trials, result.front().size()), evaluator);
    result = impossibleDesigns.warning().map(result::withWarning).orElse(result);
    if (trials.size() < size() && !Evolution.findsAllOf(space)) {
      return result.withWarning(
          ("The search ended after %s of its %s evaluations, since it found no more designs that can"
                  + " exist. Narrow the parameters to values that go together.")
              .formatted(trials.size(), budget.evaluations()));
    }
    return result;
  }

  private List<Trial> evolve(Evaluator evaluator, ImpossibleDesigns impossibleDesigns) {
    Evolution evolution =
        new Evolution(
            space,
            typicalDesigns.get(0).candidate().point(),
            budget.populationSize(goals.goals().size()),
            budget.seed());
    List<Trial> trials = new ArrayList<>();
    GrowingFront front = new GrowingFront(goals);
    for (int generation = 0; trials.size() < size(); generation++) {
      List<DesignProfile> designs = nextDesigns(evolution, trials.size(), impossibleDesigns);
      if (designs.isEmpty()) {
        break;
      }
      double before = shareDone(trials, front.size());
      Batch.Progress progress =
          new Batch.Progress(
              before,
              before + (double) designs.size() / (size() + front.size()),
              front.description());
      Map<Integer, DesignFigures> figures =
          evaluator.evaluate(new Batch(designs, Batch.Wanted.FIGURES, goals.groups(), progress));
      List<Trial> latest = new ArrayList<>();
      for (DesignProfile design : designs) {
        Candidate candidate = design.candidate();
        latest.add(
            Trial.of(candidate, Objects.requireNonNull(figures.get(candidate.id())), generation));
      }
      evolution.tell(latest.stream().map(this::judge).toList());
      trials.addAll(latest);
      front.addAll(latest);
    }
    return trials;
  }

  private List<DesignProfile> nextDesigns(
      Evolution evolution, int firstId, ImpossibleDesigns impossibleDesigns) {
    List<DesignProfile> designs = new ArrayList<>();
    evolution.propose(
        Math.min(budget.generationSize(), size() - firstId),
        points -> {
          List<Reading> readings = read(points, firstId + designs.size());
          BitSet possible = new BitSet();
          for (int k = 0; k < points.size(); k++) {
            DesignProfile profile = readings.get(k).profile();
            if (profile == null) {
              impossibleDesigns.add(readings.get(k).reason());
            } else {
              designs.add(profile.withId(firstId + designs.size()));
              possible.set(k);
            }
          }
          return possible;
        });
    return designs;
  }

  /** Reads designs on all cores, numbered as if all of them can exist. */
  private List<Reading> read(List<double[]> points, int firstId) {
    return IntStream.range(0, points.size())
        .parallel()
        .mapToObj(k -> read(new Candidate(firstId + k, points.get(k), false)))
        .toList();
  }

  private Reading read(Candidate candidate) {
    try {
      return new Reading(DesignProfile.of(source, candidate), "");
    } catch (ImpossibleDesignException e) {
      return new Reading(null, e.reason());
    }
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
  private double shareDone(List<Trial> trials, int onFront) {
    return (double) trials.size() / (size() + onFront);
  }
}
