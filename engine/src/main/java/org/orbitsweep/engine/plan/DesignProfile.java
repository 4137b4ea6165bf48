package org.orbitsweep.engine.plan;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.orbitsweep.engine.analysis.Analysis;
import org.orbitsweep.engine.analysis.Cost;
import org.orbitsweep.engine.analysis.DesignCase;
import org.orbitsweep.engine.analysis.OrbitGeometry;
import org.orbitsweep.engine.analysis.PassAnalysis;
import org.orbitsweep.engine.analysis.StandaloneAnalysis;
import org.orbitsweep.engine.analysis.Workload;

/**
 * All that the planner needs to know of a design, which is little enough to keep for a million.
 *
 * @param search null if no analysis needs the pass search
 * @param passes over sites, and of analyses that search on their own
 * @param heapBytes what one task holds, however the design is split
 */
public record DesignProfile(
    Candidate candidate,
    Object searchKey,
    int satellites,
    @Nullable SearchCost search,
    List<StandaloneCost> standalone,
    double passes,
    double diskBytes,
    double heapBytes) {
  private static final double SECONDS_PER_SEARCH = 100e-6;

  /**
   * The cost of the pass search with the analyses that follow it, in seconds.
   *
   * @param setup what each block of sites spends again, such as the propagation
   * @param passSearch what designs with the same search spend once
   * @param analyses what each design spends
   */
  record SearchCost(
      double setup,
      double passSearch,
      double analyses,
      double bytesPerSite,
      boolean needsEverySatellite) {}

  /** The cost of the standalone analysis that has an index in the design's list. */
  record StandaloneCost(
      int analysis, int parts, double setup, double seconds, boolean givesFigures) {}

  /**
   * Reads and costs a design.
   *
   * @throws ImpossibleDesignException if it cannot exist
   */
  public static DesignProfile of(DesignSource source, Candidate candidate) {
    return of(source, candidate, source.read(candidate));
  }

  public static DesignProfile of(DesignSource source, Candidate candidate, DesignCase designCase) {
    Object key = source.searchKey(candidate);
    OrbitGeometry geometry =
        source.shared().get(OrbitGeometry.class, key, () -> OrbitGeometry.of(designCase.design()));
    return of(candidate, key, designCase, new Workload(designCase.design(), geometry));
  }

  static DesignProfile of(
      Candidate candidate, Object searchKey, DesignCase designCase, Workload workload) {
    List<StandaloneCost> standalone = new ArrayList<>();
    Cost all = Cost.NONE;
    Cost afterSearch = Cost.NONE;
    boolean needsEverySatellite = false;
    double passes = workload.passes();
    for (int index = 0; index < designCase.analyses().size(); index++) {
      Analysis analysis = designCase.analyses().get(index);
      Cost cost = analysis.cost(workload);
      all = all.plus(cost);
      if (analysis instanceof StandaloneAnalysis alone) {
        standalone.add(
            new StandaloneCost(
                index,
                alone.parts(designCase.design()),
                cost.setupSeconds(),
                cost.seconds(),
                !alone.figures().isEmpty()));
        passes += alone.ownPasses();
      } else {
        afterSearch = afterSearch.plus(cost);
        needsEverySatellite |=
            analysis instanceof PassAnalysis observer && observer.needsEverySatellite();
      }
    }
    // Without sites a fleet is only set up, for the table of satellites, and never flown.
    double propagation = workload.propagationSeconds() * (workload.sites() > 0 ? 1 : 0.1);
    SearchCost search =
        standalone.size() == designCase.analyses().size()
            ? null
            : new SearchCost(
                SECONDS_PER_SEARCH + propagation + afterSearch.setupSeconds(),
                workload.searchSeconds(),
                afterSearch.seconds(),
                afterSearch.bytesPerSite(),
                needsEverySatellite);
    int inOneTask =
        needsEverySatellite
            ? workload.satellites()
            : Math.min(workload.satellites(), Planner.MOST_SATELLITES);
    return new DesignProfile(
        candidate,
        searchKey,
        workload.satellites(),
        search,
        List.copyOf(standalone),
        passes,
        all.diskBytes(),
        all.heapBytes() + inOneTask * workload.arcBytesPerSatellite());
  }
}
