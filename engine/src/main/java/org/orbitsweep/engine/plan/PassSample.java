package org.orbitsweep.engine.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.orbitsweep.engine.access.PassBuffer;
import org.orbitsweep.engine.access.PassDetail;
import org.orbitsweep.engine.access.PassSearch;
import org.orbitsweep.engine.access.Tile;
import org.orbitsweep.engine.access.Tiling;
import org.orbitsweep.engine.analysis.OrbitGeometry;
import org.orbitsweep.engine.earth.Environment;
import org.orbitsweep.engine.earth.Window;
import org.orbitsweep.engine.model.Design;
import org.orbitsweep.engine.model.SatelliteDefinition;
import org.orbitsweep.engine.orbit.OrbitDefinition;
import org.orbitsweep.engine.propagation.Dynamics;
import org.orbitsweep.engine.propagation.Fleet;
import org.orbitsweep.engine.propagation.PropagationCost;
import org.orbitsweep.engine.propagation.PropagationSpec;
import org.orbitsweep.engine.propagation.Satellite;
import org.orbitsweep.engine.simd.Kernels;
import org.orbitsweep.engine.visibility.Conditions;

/**
 * A pass search over some of a study's designs, satellites and sites, in the first days of the
 * window. A sample that finds few passes is widened, as far as a few seconds allow.
 *
 * @param designs those that were searched
 * @param passes how many were found
 * @param isWhole whether nothing was left out, so that the passes are a count
 * @param isConclusive whether it is whole, or found enough passes to be scaled up
 * @param factor the passes over those that {@link OrbitGeometry} expects. If the sample is not
 *     conclusive, it is on the high side
 */
public record PassSample(
    List<DesignProfile> designs,
    long passes,
    boolean isWhole,
    boolean isConclusive,
    double factor) {
  // The first sample. Each later one has twice the designs, satellites and days.
  private static final int DESIGNS = 8;
  private static final int SATELLITES = 24;
  private static final long DAY_MICROS = 86_400_000_000L;

  private static final int MOST_BREADTH = 64;
  private static final double MOST_SATELLITE_DAYS = 10_000;

  /** A count of this many has a standard error of a quarter. */
  private static final int ENOUGH_PASSES = 16;

  /** Passes of fewer designs than this say little of the designs that were left out. */
  private static final int ENOUGH_DESIGNS = 6;

  /** Where a sample finds nothing, its expected count is under three, with 95% confidence. */
  private static final int UNSEEN_PASSES = 3;

  /** A sample whose propagation would take longer, in seconds, is flown under simpler dynamics. */
  private static final double MOST_PROPAGATION = 0.2;

  /**
   * The passes that were found in one design.
   *
   * @param scaled what they scale up to
   * @param scaledEach what one more would add to that
   * @param hasEveryPair whether every satellite was searched over every site, to the window's end
   * @param isSimplified whether simpler dynamics took the place of the design's
   */
  private record Count(
      long passes, double scaled, double scaledEach, boolean hasEveryPair, boolean isSimplified) {}

  /** Takes designs that are like those of the study, which runs {@code studySize} designs. */
  static PassSample of(DesignSource source, List<DesignProfile> designs, int studySize) {
    for (int breadth = 1; ; breadth *= 2) {
      int[] chosen = stratified(designs.size(), breadth * DESIGNS);
      List<DesignProfile> searched = Arrays.stream(chosen).mapToObj(designs::get).toList();
      List<Count> counts = new ArrayList<>();
      double expected = 0;
      double satelliteDays = 0;
      double nextSatelliteDays = 0;
      for (DesignProfile profile : searched) {
        Design design = source.read(profile.candidate()).design();
        if (design.siteCount() > 0) {
          counts.add(count(source, design, breadth, MOST_PROPAGATION / searched.size()));
          expected += OrbitGeometry.of(design).passesPerSite() * design.siteCount();
          satelliteDays += satelliteDays(design, breadth);
          nextSatelliteDays += satelliteDays(design, 2 * breadth);
        }
      }
      PassSample sample = of(searched, counts, expected, searched.size() == studySize);
      nextSatelliteDays *= Math.min(2, (double) designs.size() / searched.size());
      boolean canWiden =
          breadth < MOST_BREADTH
              && nextSatelliteDays > satelliteDays
              && nextSatelliteDays <= MOST_SATELLITE_DAYS;
      if (sample.isConclusive || !canWiden) {
        return sample;
      }
    }
  }

  private static PassSample of(
      List<DesignProfile> designs, List<Count> counts, double expected, boolean hasEveryDesign) {
    long passes = counts.stream().mapToLong(Count::passes).sum();
    long designsWithPasses = counts.stream().filter(count -> count.passes() > 0).count();
    boolean hasAll = hasEveryDesign && counts.stream().allMatch(Count::hasEveryPair);
    boolean isWhole =
        counts.isEmpty() || (hasAll && counts.stream().noneMatch(Count::isSimplified));
    boolean hasEnoughDesigns =
        hasEveryDesign || designsWithPasses >= Math.min(ENOUGH_DESIGNS, counts.size());
    boolean isConclusive = isWhole || (hasEnoughDesigns && passes >= (hasAll ? 1 : ENOUGH_PASSES));
    double scaled = counts.stream().mapToDouble(Count::scaled).sum();
    if (!isConclusive) {
      scaled += UNSEEN_PASSES * counts.stream().mapToDouble(Count::scaledEach).average().orElse(0);
    }
    return new PassSample(
        designs, passes, isWhole, isConclusive, expected > 0 ? scaled / expected : 1);
  }

  private static double satelliteDays(Design design, int breadth) {
    return Math.min(design.constellation().size(), breadth * SATELLITES)
        * Math.min((double) design.window().micros() / DAY_MICROS, breadth);
  }

  private static Count count(
      DesignSource source, Design design, int breadth, double mostPropagation) {
    Window whole = design.window();
    Window window = firstDays(whole, breadth);
    int[] ids = stratified(design.constellation().size(), breadth * SATELLITES);
    List<SatelliteDefinition> satellites =
        Arrays.stream(ids).mapToObj(design.constellation()::get).toList();
    List<Satellite> flown = satellites.stream().map(SatelliteDefinition::satellite).toList();
    boolean isCostly =
        PropagationCost.of(flown, window, design.shape()).seconds() > mostPropagation;
    int[] sites = stratified(design.siteCount(), Tiling.LARGEST);
    // All samples share the Earth's rotation, which is slow to tabulate back to a distant epoch.
    Environment widest = source.shared().environment(design, firstDays(whole, MOST_BREADTH));
    Environment environment = new Environment(window, design.shape(), widest.rotation());
    // The scalar kernels need no warming up.
    Kernels kernels = Kernels.scalar();
    PassSearch search =
        new PassSearch(
            new Fleet(
                new PropagationSpec(
                    environment,
                    isCostly ? flown.stream().map(PassSample::simplified).toList() : flown),
                kernels),
            List.of(new Tile(design.sites().sites(), sites, design.shape(), design.maskDeg())),
            environment,
            new Conditions(
                design.visibility(),
                Arrays.stream(ids).mapToObj(design.ownLimits()::of).toList(),
                satellites.stream().map(SatelliteDefinition::sensors).toList(),
                design.sites().horizons(),
                Map.of()),
            PassDetail.TIMES,
            kernels);
    long underWay = 0;
    long risen = 0;
    while (search.hasNext()) {
      PassBuffer passes = search.next();
      for (int pass = 0; pass < passes.size(); pass++) {
        if (passes.start(pass) >= window.slabStart(search.slab())) {
          underWay += passes.start(pass) == 0 ? 1 : 0;
          risen += passes.start(pass) > 0 ? 1 : 0;
        }
      }
    }
    double pairs =
        (double) design.constellation().size() / flown.size() * design.siteCount() / sites.length;
    double each = pairs * whole.micros() / window.micros();
    boolean hasEveryPair =
        window.equals(whole)
            && flown.size() == design.constellation().size()
            && sites.length == design.siteCount();
    return new Count(
        underWay + risen, pairs * underWay + each * risen, each, hasEveryPair, isCostly);
  }

  private static Window firstDays(Window window, int days) {
    return new Window(
        window.start(), Math.min(window.micros(), days * DAY_MICROS), window.leapSeconds());
  }

  /** The same orbit under a model that gives about as many passes, and costs little. */
  private static Satellite simplified(Satellite satellite) {
    if (satellite.dynamics().model() != Dynamics.Model.RK4) {
      return satellite;
    }
    OrbitDefinition origin = satellite.origin();
    if (origin instanceof OrbitDefinition.Ephemeris) {
      // An ephemeris that starts an integration need not span the window.
      return new Satellite(origin, Dynamics.of(Dynamics.Model.RK4));
    }
    boolean isElementSet = origin instanceof OrbitDefinition.ElementSet;
    return new Satellite(
        origin, Dynamics.of(isElementSet ? Dynamics.Model.SGP4 : Dynamics.Model.SECULAR));
  }

  /** Some of the numbers under {@code count}, one from each even stretch of them. */
  private static int[] stratified(int count, int most) {
    int size = Math.min(count, most);
    Random random = new Random(count);
    return IntStream.range(0, size)
        .map(k -> random.nextInt((int) ((long) k * count / size), (int) ((k + 1L) * count / size)))
        .toArray();
  }
}
