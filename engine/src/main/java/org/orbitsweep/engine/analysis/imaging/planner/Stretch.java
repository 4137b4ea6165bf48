package org.orbitsweep.engine.analysis.imaging.planner;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;

/**
 * Some neighbouring chances of one satellite. Nothing that it does in one stretch limits what it
 * can do in another.
 *
 * @param first the chances are those in [first, end) of the satellite's {@link Chances}
 * @param wanted how many of them are for a request with any weight
 * @param reservoirs those that some plan might empty. With any, the satellite has one stretch
 */
record Stretch(int satellite, int first, int end, int wanted, List<Reservoir> reservoirs)
    implements Serializable {

  /** Cuts a satellite's chances wherever there is time to turn through any angle. */
  static List<Stretch> of(TaskingProblem problem, int satellite) {
    Imager imager = problem.imagers().get(satellite);
    List<Reservoir> reservoirs =
        imager.reservoirs().stream().filter(r -> WorstDrain.canEmpty(problem, imager, r)).toList();
    long longestSlew = Slews.longestMicros(imager.agility());
    Chances chances = imager.chances();
    List<Stretch> stretches = new ArrayList<>();
    int first = 0;
    int wanted = 0;
    long lastEnd = 0;
    for (int chance = 0; chance < chances.size(); chance++) {
      int request = chances.request()[chance];
      if (!problem.isWanted(request)) {
        continue;
      }
      if (wanted > 0
          && reservoirs.isEmpty()
          && chances.earliest()[chance] - lastEnd >= longestSlew) {
        stretches.add(new Stretch(satellite, first, chance, wanted, reservoirs));
        first = chance;
        wanted = 0;
      }
      wanted++;
      long imaging = problem.imagingMicros()[problem.siteOf(request)];
      lastEnd = Math.max(lastEnd, chances.latest()[chance] + imaging);
    }
    if (wanted > 0) {
      stretches.add(new Stretch(satellite, first, chances.size(), wanted, reservoirs));
    }
    return stretches;
  }
}
