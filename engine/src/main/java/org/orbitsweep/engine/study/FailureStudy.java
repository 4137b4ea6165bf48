package org.orbitsweep.engine.study;

import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.orbitsweep.engine.plan.Batch;
import org.orbitsweep.engine.plan.Candidate;
import org.orbitsweep.engine.plan.Candidates;
import org.orbitsweep.engine.plan.DesignProfile;
import org.orbitsweep.engine.plan.DesignSource;
import org.orbitsweep.engine.plan.Evaluator;

/**
 * A study whose designs differ by a choice of failed satellites. It runs the intact constellation
 * too, to compare them with.
 *
 * @param choices the indices of the variables that choose satellites
 */
public record FailureStudy(
    Study cases, DesignSource source, DesignSpace space, List<Integer> choices, Goals goals)
    implements Study {
  /** The most settings of the other variables for which the intact constellation is run. */
  private static final int MOST_INTACT = 100;

  @Override
  public StudyResult run(Evaluator evaluator) {
    StudyResult result = cases.run(evaluator);
    Map<List<String>, Candidate> settings = new LinkedHashMap<>();
    Set<DoubleBuffer> drawn = new HashSet<>();
    for (Trial trial : result.trials()) {
      if (trial.exists()) {
        drawn.add(DoubleBuffer.wrap(failuresOf(trial.candidate().point())));
        if (settings.size() <= MOST_INTACT) {
          settings.putIfAbsent(
              space.textsWithout(choices, trial.candidate().point()), trial.candidate());
        }
      }
    }
    List<Candidate> intact =
        settings.values().stream().limit(MOST_INTACT).map(this::intact).toList();
    List<Trial> trials = new ArrayList<>();
    new DesignRunner(source, space, goals, typicalDesigns())
        .run(
            Candidates.copyOf(intact),
            Batch.Wanted.FIGURES,
            new Batch.Progress(0, 1, "the intact constellation"),
            evaluator,
            trials::add,
            block -> {});
    double all =
        choices.stream()
            .mapToDouble(variable -> ((Variable.Choice) space.variables().get(variable)).count())
            .reduce(1, (one, other) -> one * other);
    result =
        result.withFailures(new FailureCases(space, choices, drawn.size(), Math.rint(all), trials));
    return settings.size() <= MOST_INTACT
        ? result
        : result.withWarning(
            "The intact constellation was run for only the first "
                + MOST_INTACT
                + " settings of the other parameters. For the rest, run the sweep without failed_satellites.");
  }

  private double[] failuresOf(double[] point) {
    return choices.stream()
        .flatMapToDouble(
            variable -> Arrays.stream(point, space.offset(variable), space.offset(variable + 1)))
        .toArray();
  }

  private Candidate intact(Candidate failureCase) {
    double[] point = failureCase.point().clone();
    choices.forEach(
        variable ->
            Arrays.fill(
                point, space.offset(variable), space.offset(variable + 1), Variable.Choice.NOBODY));
    return new Candidate(failureCase.id(), point, false);
  }

  @Override
  public List<DesignProfile> typicalDesigns() {
    return cases.typicalDesigns();
  }

  @Override
  public Forecast forecast() {
    return cases.forecast();
  }
}
