package org.orbitsweep.jobs.plan;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.orbitsweep.engine.access.PassBuffer;
import org.orbitsweep.engine.access.PassSearch;
import org.orbitsweep.engine.access.Tile;
import org.orbitsweep.engine.access.Tiling;
import org.orbitsweep.engine.earth.Environment;
import org.orbitsweep.engine.propagation.Fleet;
import org.orbitsweep.engine.simd.Kernels;
import org.orbitsweep.engine.visibility.Conditions;
import org.orbitsweep.jobs.scenario.Design;
import org.orbitsweep.jobs.scenario.Scenario;

/**
 * What a run of a scenario will take.
 *
 * @param satellites those of all designs together
 * @param coreSeconds the simulation's time on one core, without Spark's start
 */
public record Estimate(long satellites, double passes, double bytes, double coreSeconds) {
  private static final int SAMPLED_DESIGNS = 8;
  private static final int SAMPLED_SATELLITES = 24;
  private static final long SAMPLED_MICROS = 86_400_000_000L;

  /**
   * Costs every design as if its sites lay all over the globe, and corrects that by searching a
   * sample of the designs, satellites and sites.
   */
  public static Estimate of(Scenario scenario) {
    int[] ids = scenario.possible().toArray();
    double found = 0;
    double expected = 0;
    for (int id : sample(ids.length, SAMPLED_DESIGNS)) {
      Design design = scenario.designs().get(ids[id]);
      found +=
          design.sites().size() == 0
              ? Cost.of(design).passes()
              : search(design, scenario.designs().world(design));
      expected += Cost.of(design).passes();
    }
    double correction = expected > 0 ? found / expected : 1;
    long satellites = 0;
    double passes = 0;
    double bytes = 0;
    double seconds = 0;
    for (int id : ids) {
      Design design = scenario.designs().get(id);
      Cost cost = Cost.of(design);
      satellites += design.members().size();
      passes += correction * cost.passes();
      bytes += Cost.bytes(design, correction * cost.passes());
      seconds += cost.propagation() + correction * cost.search() + cost.orbits();
    }
    return new Estimate(satellites, passes, bytes, seconds);
  }

  /** The passes of a design, scaled up from a sample. */
  private static double search(Design design, Environment world) {

    int[] members = sample(design.members().size(), SAMPLED_SATELLITES);
    int[] sites = sample(design.sites().size(), Tiling.LARGEST);
    // The scalar kernels need no warming up.
    Kernels kernels = Kernels.scalar();
    Fleet fleet =
        new Fleet(
            Arrays.stream(members).mapToObj(id -> design.members().get(id).satellite()).toList(),
            world,
            kernels);
    Conditions conditions =
        new Conditions(
            design.limits(),
            Arrays.stream(members).mapToObj(id -> design.members().get(id).sensors()).toList(),
            design.ground().horizons());
    PassSearch survey =
        new PassSearch(
            fleet,
            List.of(new Tile(design.sites(), sites, design.shape(), design.maskDeg())),
            world,
            new PassSearch.Detail(false, conditions, List.of()),
            kernels);
    long underWay = 0;
    long risen = 0;
    long searched = 0;
    while (survey.hasNext() && searched < SAMPLED_MICROS) {
      PassBuffer passes = survey.next();
      for (int pass = 0; pass < passes.size; pass++) {
        if (passes.start[pass] >= searched) {
          underWay += passes.start[pass] == 0 ? 1 : 0;
          risen += passes.start[pass] > 0 ? 1 : 0;
        }
      }
      searched = world.window().slabEnd(survey.slab());
    }
    double pairs =
        (double) design.members().size() / members.length * design.sites().size() / sites.length;
    return pairs * (underWay + (double) risen * world.window().micros() / searched);
  }

  /** Some of the numbers under {@code count}, one from each even stretch of them. */
  private static int[] sample(int count, int most) {
    int size = Math.min(count, most);
    Random random = new Random(count);
    return IntStream.range(0, size)
        .map(k -> random.nextInt((int) ((long) k * count / size), (int) ((k + 1L) * count / size)))
        .toArray();
  }
}
