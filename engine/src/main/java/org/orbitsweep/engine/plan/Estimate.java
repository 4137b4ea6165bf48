package org.orbitsweep.engine.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.orbitsweep.engine.access.PassBuffer;
import org.orbitsweep.engine.access.PassDetail;
import org.orbitsweep.engine.access.PassSearch;
import org.orbitsweep.engine.access.Tile;
import org.orbitsweep.engine.access.Tiling;
import org.orbitsweep.engine.analysis.DesignCase;
import org.orbitsweep.engine.analysis.OrbitGeometry;
import org.orbitsweep.engine.analysis.Workload;
import org.orbitsweep.engine.earth.Environment;
import org.orbitsweep.engine.earth.Window;
import org.orbitsweep.engine.model.Design;
import org.orbitsweep.engine.model.SatelliteDefinition;
import org.orbitsweep.engine.propagation.Fleet;
import org.orbitsweep.engine.simd.Kernels;
import org.orbitsweep.engine.visibility.Conditions;

/**
 * What a run of some designs will take.
 *
 * @param satellites those of all designs together
 * @param coreSeconds the simulation's time on one core, without Spark's start
 * @param longestSeconds the time of the longest work that cannot be split among cores
 * @param heapBytes the least heap that it needs on one machine
 */
public record Estimate(
    long satellites,
    double passes,
    double diskBytes,
    double coreSeconds,
    double longestSeconds,
    double heapBytes) {
  private static final int SAMPLED_DESIGNS = 8;
  private static final int SAMPLED_SATELLITES = 24;
  private static final long SAMPLED_MICROS = 86_400_000_000L;

  // The heap that each takes for as long as the run lasts.
  private static final double BYTES_PER_SITE = 60;
  private static final double BYTES_PER_SATELLITE = 300;
  private static final double BYTES_PER_DESIGN = 700;

  /**
   * Adds up the designs' costs, which take the sites to lie all over the globe, and corrects the
   * sum by searching a sample of the designs, satellites and sites.
   */
  public static Estimate of(DesignSource source, List<DesignProfile> designs) {
    List<DesignProfile> assumed = new ArrayList<>();
    List<DesignCase> cases = new ArrayList<>();
    double found = 0;
    double expected = 0;
    for (int index : sample(designs.size(), SAMPLED_DESIGNS)) {
      DesignCase designCase = source.read(designs.get(index).candidate());
      Design design = designCase.design();
      assumed.add(designs.get(index));
      cases.add(designCase);
      if (design.siteCount() > 0) {
        found += searchSample(design, source.shared().environment(design, design.window()));
        expected += OrbitGeometry.of(design).passesPerSite() * design.siteCount();
      }
    }
    List<DesignProfile> corrected = new ArrayList<>();
    for (int k = 0; k < cases.size(); k++) {
      Design design = cases.get(k).design();
      OrbitGeometry geometry = OrbitGeometry.of(design).withPassesTimes(ratio(found, expected));
      corrected.add(
          DesignProfile.of(
              assumed.get(k).candidate(),
              assumed.get(k).searchKey(),
              cases.get(k),
              new Workload(design, geometry)));
    }
    int sites = cases.get(0).design().siteCount();
    Estimate all = sum(designs, sites);
    Estimate before = sum(assumed, sites);
    Estimate after = sum(corrected, sites);
    return new Estimate(
        all.satellites,
        all.passes * ratio(after.passes, before.passes),
        all.diskBytes * ratio(after.diskBytes, before.diskBytes),
        all.coreSeconds * ratio(after.coreSeconds, before.coreSeconds),
        all.longestSeconds,
        all.heapBytes);
  }

  /** The same for a study that runs some multiple of these designs. */
  public Estimate times(double factor) {
    return new Estimate(
        Math.round(satellites * factor),
        passes * factor,
        diskBytes,
        coreSeconds * factor,
        longestSeconds,
        heapBytes);
  }

  private static double ratio(double value, double reference) {
    return reference > 0 ? value / reference : 1;
  }

  private static Estimate sum(List<DesignProfile> designs, int sites) {
    return new Estimate(
        designs.stream().mapToLong(DesignProfile::satellites).sum(),
        designs.stream().mapToDouble(DesignProfile::passes).sum(),
        designs.stream().mapToDouble(DesignProfile::diskBytes).sum(),
        SharedSearch.of(designs, sites).stream().mapToDouble(SharedSearch::seconds).sum(),
        designs.stream()
            .flatMap(design -> design.standalone().stream())
            .mapToDouble(cost -> cost.setup() + cost.seconds() / cost.parts())
            .max()
            .orElse(0),
        sites * BYTES_PER_SITE
            + designs.size() * BYTES_PER_DESIGN
            + designs.stream()
                .mapToDouble(
                    design -> design.heapBytes() + design.satellites() * BYTES_PER_SATELLITE)
                .max()
                .orElse(0));
  }

  /** The passes of a design, scaled up from a sample. */
  private static double searchSample(Design design, Environment environment) {
    List<SatelliteDefinition> satellites =
        Arrays.stream(sample(design.constellation().size(), SAMPLED_SATELLITES))
            .mapToObj(design.constellation()::get)
            .toList();
    int[] sites = sample(design.siteCount(), Tiling.LARGEST);
    // The scalar kernels need no warming up.
    Kernels kernels = Kernels.scalar();
    PassSearch search =
        new PassSearch(
            new Fleet(
                satellites.stream().map(SatelliteDefinition::satellite).toList(),
                environment,
                kernels),
            List.of(new Tile(design.sites().sites(), sites, design.shape(), design.maskDeg())),
            environment,
            new Conditions(
                design.visibility(),
                satellites.stream().map(SatelliteDefinition::sensors).toList(),
                design.sites().horizons()),
            PassDetail.TIMES,
            kernels);
    Window window = environment.window();
    long searched = Math.min(window.micros(), SAMPLED_MICROS);
    long underWay = 0;
    long risen = 0;
    while (search.hasNext()) {
      PassBuffer passes = search.next();
      long slabStart = window.slabStart(search.slab());
      if (slabStart >= searched) {
        break;
      }
      for (int pass = 0; pass < passes.size; pass++) {
        if (passes.start[pass] >= slabStart) {
          underWay += passes.start[pass] == 0 ? 1 : 0;
          risen += passes.start[pass] > 0 ? 1 : 0;
        }
      }
    }
    double pairs =
        (double) design.constellation().size()
            / satellites.size()
            * design.siteCount()
            / sites.length;
    return pairs * (underWay + (double) risen * window.micros() / searched);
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
