package org.orbitsweep.bench;

import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.orbitsweep.engine.access.PassBuffer;
import org.orbitsweep.engine.access.PassDetail;
import org.orbitsweep.engine.access.PassSearch;
import org.orbitsweep.engine.access.Sites;
import org.orbitsweep.engine.access.Tile;
import org.orbitsweep.engine.access.Tiling;
import org.orbitsweep.engine.earth.Environment;
import org.orbitsweep.engine.propagation.Fleet;
import org.orbitsweep.engine.propagation.PropagationSpec;
import org.orbitsweep.engine.propagation.Satellite;
import org.orbitsweep.engine.simd.Kernels;
import org.orbitsweep.engine.visibility.Conditions;

/** The passes of the whole shell, propagation included. */
@State(Scope.Thread)
public class SearchBenchmark {
  private final Environment environment = Shell.environment();
  private final List<Satellite> satellites = Shell.satellites();
  private final Sites sites = Shell.sites(10_000);
  private final Kernels kernels = Kernels.fastest();

  @Benchmark
  public void shell(Work work) {
    work.units += count(satellites, sites, environment, kernels, PassDetail.TIMES);
  }

  @Benchmark
  public void shellWithPeaks(Work work) {
    work.units += count(satellites, sites, environment, kernels, PassDetail.PEAKS);
  }

  static long count(
      List<Satellite> satellites,
      Sites sites,
      Environment environment,
      Kernels kernels,
      PassDetail detail) {
    List<Tile> tiles =
        Tiling.of(sites, 1 + sites.size() / Tiling.LARGEST).stream()
            .map(ids -> new Tile(sites, ids, environment.shape(), Shell.MASK_DEG))
            .toList();
    PassSearch search =
        new PassSearch(
            new Fleet(new PropagationSpec(environment, satellites), kernels),
            tiles,
            environment,
            Conditions.NONE,
            detail,
            kernels);
    long count = 0;
    while (search.hasNext()) {
      PassBuffer passes = search.next();
      for (int pass = 0; pass < passes.size(); pass++) {
        count += passes.isWhole(pass) ? 1 : 0;
      }
    }
    return count;
  }
}
