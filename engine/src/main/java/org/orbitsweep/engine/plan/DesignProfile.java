package org.orbitsweep.engine.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.orbitsweep.engine.analysis.Analysis;
import org.orbitsweep.engine.analysis.Cost;
import org.orbitsweep.engine.analysis.DesignCase;
import org.orbitsweep.engine.analysis.FoldedAnalysis;
import org.orbitsweep.engine.analysis.OrbitGeometry;
import org.orbitsweep.engine.analysis.PassAnalysis;
import org.orbitsweep.engine.analysis.SatelliteAnalysis;
import org.orbitsweep.engine.analysis.Stage;
import org.orbitsweep.engine.analysis.StandaloneAnalysis;
import org.orbitsweep.engine.analysis.Workload;
import org.orbitsweep.engine.model.Design;
import org.orbitsweep.engine.model.SearchSpec;
import org.orbitsweep.engine.propagation.PropagationCost;

/**
 * All that the planner needs to know of a design, which is little enough to keep for a million.
 *
 * @param searchId the same for designs whose searches over sites are equal
 * @param orbitsHash the same for designs with equal orbits, and seldom for others. Such designs are
 *     run one after another, so that a {@link SharedFleet} can serve them
 * @param familyHash see {@link SearchSpec#familyHash}
 * @param search null if no analysis needs the pass search
 * @param stages in the order of {@link DesignCase#stages}
 * @param passes over sites, and of analyses that search on their own
 * @param heapBytes what one task holds, however the design is split
 * @param unseenPropagationSeconds the propagation that comes before or after a search's progress
 */
public record DesignProfile(
    Candidate candidate,
    int searchId,
    int orbitsHash,
    int familyHash,
    int satellites,
    @Nullable SearchCost search,
    List<StandaloneCost> standalone,
    List<StageProfile> stages,
    double passes,
    double diskBytes,
    double heapBytes,
    PropagationCost propagation,
    double unseenPropagationSeconds) {

  private static final double SECONDS_PER_SEARCH = 40e-6;

  /**
   * The cost of the pass search with the analyses that follow it, in seconds.
   *
   * @param setup what each task with other sites spends again, such as the propagation
   * @param passSearch what designs with the same search spend once
   * @param analyses what each design spends
   * @param satelliteFoldBytes the heap that the folds by satellite take for all satellites, or 0 if
   *     there is no such fold
   * @param needs the ids of the products that the analyses read
   */
  record SearchCost(
      double setup,
      double passSearch,
      double analyses,
      double bytesPerSite,
      boolean needsEverySatellite,
      double satelliteFoldBytes,
      List<Integer> needs) {
    /** The cost of one search that serves another design's analyses too. */
    SearchCost sharedWith(SearchCost other) {
      return new SearchCost(
          Math.max(setup, other.setup),
          Math.max(passSearch, other.passSearch),
          analyses + other.analyses,
          bytesPerSite + other.bytesPerSite,
          needsEverySatellite || other.needsEverySatellite,
          satelliteFoldBytes + other.satelliteFoldBytes,
          other.needs.isEmpty()
              ? needs
              : Stream.concat(needs.stream(), other.needs.stream()).distinct().toList());
    }
  }

  /**
   * The cost of a standalone analysis.
   *
   * @param analysis its index in the design's list
   * @param needs the ids of the products that it reads
   */
  record StandaloneCost(
      int analysis,
      int items,
      double setup,
      double seconds,
      boolean givesFigures,
      List<Integer> needs) {}

  /**
   * Reads and costs a design.
   *
   * @throws ImpossibleDesignException if it cannot exist
   */
  public static DesignProfile of(DesignSource source, Candidate candidate) {
    return of(source, candidate, source.readAhead(candidate));
  }

  public static DesignProfile of(DesignSource source, Candidate candidate, DesignCase designCase) {
    return withPassesTimes(1, source, candidate, designCase);
  }

  /**
   * Costs a design, with ids that hold only among the designs that are given the same {@code ids}.
   */
  static DesignProfile of(
      DesignSource source, SharingIds ids, Candidate candidate, DesignCase designCase) {
    return of(1, source, ids, candidate, designCase);
  }

  /**
   * Costs a design whose sites have some multiple of the passes that {@link OrbitGeometry} expects.
   */
  static DesignProfile withPassesTimes(
      double factor, DesignSource source, Candidate candidate, DesignCase designCase) {
    return of(factor, source, SharingIds.of(source), candidate, designCase);
  }

  private static DesignProfile of(
      double factor,
      DesignSource source,
      SharingIds ids,
      Candidate candidate,
      DesignCase designCase) {
    Design design = designCase.design();
    SearchSpec siteSearch = design.siteSearch();
    int searchId = ids.ofSearch(candidate, siteSearch);
    OrbitGeometry geometry =
        source.shared().get(OrbitGeometry.class, siteSearch, () -> OrbitGeometry.of(design));
    Workload workload = new Workload(design, geometry.withPassesTimes(factor));

    Cost all = Cost.NONE;
    List<Stage<?>> stages = designCase.stages();
    List<StageProfile> profiles = new ArrayList<>();
    ToIntFunction<Stage<?>> idOf = stage -> profiles.get(stages.indexOf(stage)).id();
    for (Stage<?> stage : stages) {
      int id = ids.ofStage(candidate, stage, profiles.size());
      Cost cost = stage.cost(workload);
      profiles.add(StageProfile.of(id, idsOf(stage.inputs(), idOf), stage, cost, workload));
      all = all.plus(cost);
    }

    List<StandaloneCost> standalone = new ArrayList<>();
    List<Analysis> searching = new ArrayList<>();
    Cost afterSearch = Cost.NONE;
    double passes = workload.passes();
    for (int index = 0; index < designCase.analyses().size(); index++) {
      Analysis analysis = designCase.analyses().get(index);
      Cost cost = analysis.cost(workload);
      all = all.plus(cost);
      if (analysis instanceof StandaloneAnalysis alone) {
        standalone.add(
            new StandaloneCost(
                index,
                alone.items(design),
                cost.setupSeconds(),
                cost.seconds(),
                !alone.figures().isEmpty(),
                idsOf(alone.needs(design), idOf)));
        passes += alone.ownPasses(design);
      } else {
        searching.add(analysis);
        afterSearch = afterSearch.plus(cost);
      }
    }
    SearchCost search =
        searching.isEmpty() ? null : searchCost(searching, afterSearch, workload, idOf);
    int inOneTask =
        search != null && search.needsEverySatellite()
            ? workload.satellites()
            : Math.min(workload.satellites(), TaskSize.MOST_SATELLITES);
    PropagationCost propagation = geometry.propagation();
    return new DesignProfile(
        candidate,
        searchId,
        siteSearch.orbitsHash(),
        siteSearch.familyHash(),
        workload.satellites(),
        search,
        List.copyOf(standalone),
        List.copyOf(profiles),
        passes,
        all.diskBytes(),
        all.heapBytes() + inOneTask * workload.arcBytesPerSatellite(),
        propagation,
        workload.sites() > 0 ? propagation.startSeconds() : propagation.lifetimesSeconds());
  }

  private static SearchCost searchCost(
      List<Analysis> analyses, Cost cost, Workload workload, ToIntFunction<Stage<?>> idOf) {
    boolean needsEverySatellite = false;
    double satelliteFoldBytes = 0;
    double digests = 0;
    List<Stage<?>> needs = new ArrayList<>();
    for (Analysis analysis : analyses) {
      needsEverySatellite |=
          analysis instanceof PassAnalysis observer && observer.needsEverySatellite();
      satelliteFoldBytes +=
          analysis instanceof SatelliteAnalysis ? PassesBySatellite.bytes(workload) : 0;
      digests += analysis instanceof FoldedAnalysis<?> folded ? folded.digestSeconds(workload) : 0;
      needs.addAll(analysis.needs(workload.design()));
    }
    PropagationCost propagation = workload.geometry().propagation();
    // Without sites a fleet gives only the satellites' ends, for the table of satellites.
    double flight = workload.sites() > 0 ? propagation.seconds() : propagation.lifetimesSeconds();
    return new SearchCost(
        SECONDS_PER_SEARCH + flight + cost.setupSeconds(),
        workload.searchSeconds() + digests,
        cost.seconds() - digests,
        cost.bytesPerSite() + workload.ownMaskBytesPerSite(),
        needsEverySatellite,
        satelliteFoldBytes,
        idsOf(needs, idOf));
  }

  private static List<Integer> idsOf(List<Stage<?>> stages, ToIntFunction<Stage<?>> idOf) {
    return stages.isEmpty() ? List.of() : stages.stream().map(idOf::applyAsInt).distinct().toList();
  }

  /** That of the same design under another number. */
  public DesignProfile withId(int id) {
    return new DesignProfile(
        new Candidate(id, candidate.point(), candidate.isConfirming()),
        searchId,
        orbitsHash,
        familyHash,
        satellites,
        search,
        standalone,
        stages,
        passes,
        diskBytes,
        heapBytes,
        propagation,
        unseenPropagationSeconds);
  }

  /** The least time that it takes on any number of cores. */
  double longestSeconds() {
    double longest = 0;
    if (search != null) {
      longest =
          search.needsEverySatellite()
              ? search.setup()
              : Math.min(search.setup(), propagation.slowestSeconds());
    }
    for (StandaloneCost cost : standalone) {
      longest = Math.max(longest, longestSeconds(cost.seconds(), cost.setup(), cost.items()));
    }
    for (StageProfile stage : stages) {
      longest += longestSeconds(stage.seconds(), stage.setupSeconds(), stage.mostTasks());
    }
    return longest;
  }

  private double longestSeconds(double seconds, double setup, int mostTasks) {
    return Math.max(Math.min(seconds, propagation.slowestSeconds()), setup + seconds / mostTasks);
  }
}
