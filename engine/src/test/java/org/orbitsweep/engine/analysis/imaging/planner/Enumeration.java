package org.orbitsweep.engine.analysis.imaging.planner;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.orbitsweep.engine.analysis.imaging.planner.CollectPlan.Collect;

/** Tries every plan whose collects start at a few even times within their chances. */
final class Enumeration {
  private final TaskingProblem problem;
  private final PlanRules rules;
  private final int steps;

  private Enumeration(TaskingProblem problem, int steps) {
    this.problem = problem;
    this.steps = steps;
    rules = new PlanRules(problem);
  }

  /** The greatest weight, with each chance cut into so many steps. */
  static double bestWeight(TaskingProblem problem, int steps) {
    Enumeration enumeration = new Enumeration(problem, steps);
    // A set of requests is a bit mask.
    Set<Integer> servable = Set.of(0);
    for (Imager imager : problem.imagers()) {
      Set<Integer> own = new HashSet<>();
      enumeration.extend(imager, new ArrayList<>(), 0, own);
      servable =
          servable.stream()
              .flatMap(
                  others ->
                      own.stream().filter(set -> (set & others) == 0).map(set -> set | others))
              .collect(Collectors.toSet());
    }
    return servable.stream().mapToDouble(enumeration::weight).max().orElseThrow();
  }

  private double weight(int set) {
    return BitSet.valueOf(new long[] {set}).stream().mapToDouble(rules::weight).sum();
  }

  private void extend(Imager imager, List<Collect> collects, int served, Set<Integer> servable) {
    Collect last = collects.isEmpty() ? null : collects.get(collects.size() - 1);
    // Further collects only draw more.
    if (!PlanRules.reservoirsLast(imager, collects, problem.windowMicros())) {
      return;
    }
    servable.add(served);
    Chances chances = imager.chances();
    for (int chance = 0; chance < chances.size(); chance++) {
      int request = chances.request()[chance];
      long span = chances.latest()[chance] - chances.earliest()[chance];
      for (int step = 0;
          step <= steps && (served >> request & 1) == 0 && rules.weight(request) > 0;
          step++) {
        long start = chances.earliest()[chance] + span * step / Math.max(1, steps);
        if (last != null && start < last.end()) {
          continue;
        }
        Collect collect = rules.collect(imager, last, request, 0, start);
        if (PlanRules.hasTimeToSlew(imager, last, collect)) {
          collects.add(collect);
          extend(imager, collects, served | 1 << request, servable);
          collects.remove(collects.size() - 1);
        }
      }
    }
  }
}
