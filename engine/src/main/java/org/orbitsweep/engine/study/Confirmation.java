package org.orbitsweep.engine.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.orbitsweep.engine.analysis.DesignFigures;
import org.orbitsweep.engine.plan.Batch;
import org.orbitsweep.engine.plan.DesignProfile;
import org.orbitsweep.engine.plan.DesignSource;
import org.orbitsweep.engine.plan.Evaluator;
import org.orbitsweep.engine.plan.ImpossibleDesignException;

/**
 * Runs the designs of the Pareto front again on denser grids and over a longer window, since a
 * coarse grid or a short window can miss a design's worst gaps. One that then fails a requirement
 * leaves the front, and those that take its place are run in turn.
 */
public record Confirmation(DesignSource source) {
  public StudyResult confirm(List<Trial> trials, Goals goals, Evaluator evaluator) {
    List<Trial> standing = new ArrayList<>(trials);
    Map<Integer, Trial> confirmations = new TreeMap<>();
    Set<Integer> tried = new HashSet<>();
    Set<String> obstacles = new LinkedHashSet<>();
    while (true) {
      List<Trial> front = goals.front(standing);
      List<Trial> untried =
          front.stream()
              .filter(trial -> !tried.contains(trial.id()))
              .sorted(Comparator.comparingInt(Trial::id))
              .toList();
      if (untried.isEmpty()) {
        List<String> warnings = new ArrayList<>(goals.warnings(trials));
        obstacles.stream()
            .findFirst()
            .ifPresent(
                obstacle ->
                    warnings.add(
                        "Some designs of the front cannot be run for confirmation, and their confirmed is null. Smaller factors in confirm: {density, window} may allow it: "
                            + obstacle));
        return new StudyResult(trials, front, confirmations, warnings);
      }
      untried.forEach(trial -> tried.add(trial.id()));
      confirmations.putAll(lookCloser(untried, goals, evaluator, obstacles));
      standing.removeIf(
          trial ->
              confirmations.containsKey(trial.id())
                  && !goals.areMetBy(confirmations.get(trial.id())));
    }
  }

  private Map<Integer, Trial> lookCloser(
      List<Trial> trials, Goals goals, Evaluator evaluator, Set<String> obstacles) {
    List<DesignProfile> designs = new ArrayList<>();
    for (Trial trial : trials) {
      try {
        designs.add(DesignProfile.of(source, trial.candidate().confirming()));
      } catch (ImpossibleDesignException e) {
        obstacles.add(e.reason());
      }
    }
    if (designs.isEmpty()) {
      return Map.of();
    }
    String note = "confirming " + designs.size() + (designs.size() == 1 ? " design" : " designs");
    Map<Integer, DesignFigures> figures =
        evaluator.evaluate(
            new Batch(designs, false, goals.groups(), new Batch.Progress(0, 1, note)));
    Map<Integer, Trial> closer = new HashMap<>();
    for (Trial trial : trials) {
      DesignFigures found = figures.get(trial.id());
      if (found != null) {
        closer.put(
            trial.id(), new Trial(trial.candidate().confirming(), found, "", trial.generation()));
      }
    }
    return closer;
  }
}
