package org.orbitsweep.engine.plan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.orbitsweep.engine.access.PassBuffer;
import org.orbitsweep.engine.analysis.PassAnalysis;
import org.orbitsweep.engine.analysis.SatelliteAnalysis;
import org.orbitsweep.engine.analysis.SatelliteAnalysis.SitePass;
import org.orbitsweep.engine.analysis.TilePasses;
import org.orbitsweep.engine.analysis.Workload;
import org.orbitsweep.engine.earth.Window;

/**
 * Gathers the passes of each slab from all tiles, and hands them to a fold satellite by satellite.
 */
final class PassesBySatellite implements PassAnalysis.Observer {
  private static final double BYTES_PER_PASS = 50;

  private static final Comparator<SitePass> ORDER =
      Comparator.comparingLong(SitePass::start)
          .thenComparingInt(SitePass::siteId)
          .thenComparingInt(SitePass::sensor)
          .thenComparing(SitePass::isWhole);

  private final SatelliteAnalysis.Fold fold;
  private final int firstSatellite;
  private final List<List<SitePass>> ofSatellite;
  private int slab;

  PassesBySatellite(SatelliteAnalysis.Fold fold, int firstSatellite, int endSatellite) {
    this.fold = fold;
    this.firstSatellite = firstSatellite;
    ofSatellite =
        Stream.<List<SitePass>>generate(ArrayList::new)
            .limit(endSatellite - firstSatellite)
            .toList();
  }

  /** The heap that one slab's passes take, for all satellites. It is never 0. */
  static double bytes(Workload workload) {
    Window window = workload.design().window();
    return BYTES_PER_PASS
        * (1 + workload.passes() / window.slabs() + workload.secondsInView() / window.seconds());
  }

  @Override
  public void accept(TilePasses passes) {
    if (passes.slab() != slab) {
      handOver();
      slab = passes.slab();
    }
    PassBuffer buffer = passes.buffer();
    for (int pass = 0; pass < passes.size(); pass++) {
      if (passes.isWhole(pass) || passes.covers(pass)) {
        ofSatellite
            .get(passes.satelliteId(pass) - firstSatellite)
            .add(
                new SitePass(
                    passes.tile().siteId(buffer.site(pass)),
                    buffer.sensor(pass),
                    buffer.start(pass),
                    buffer.end(pass),
                    passes.isWhole(pass),
                    passes.covers(pass)));
      }
    }
  }

  private void handOver() {
    for (int k = 0; k < ofSatellite.size(); k++) {
      List<SitePass> passes = ofSatellite.get(k);
      if (!passes.isEmpty()) {
        passes.sort(ORDER);
        fold.add(slab, firstSatellite + k, List.copyOf(passes));
        passes.clear();
      }
    }
  }

  @Override
  public void finish() {
    handOver();
    fold.finish();
  }
}
