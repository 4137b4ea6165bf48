package org.orbitsweep.engine.plan;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** Designs that are run on one pass search. */
record SharedSearch(List<DesignProfile> designs) {
  private static final int MOST_DESIGNS = 256;

  /** A block of this many sites is worth its own propagation. */
  private static final int WORTHWHILE_SITES = 1024;

  /** Groups designs by their search, in as many as a task can hold the statistics of. */
  static List<SharedSearch> of(List<DesignProfile> designs, int sites) {
    Map<Object, List<DesignProfile>> byKey = new LinkedHashMap<>();
    designs.forEach(
        design -> byKey.computeIfAbsent(design.searchKey(), key -> new ArrayList<>(1)).add(design));
    List<SharedSearch> searches = new ArrayList<>();
    for (List<DesignProfile> alike : byKey.values()) {
      DesignProfile first = alike.get(0);
      double bytes =
          first.heapBytes()
              + new SharedSearch(List.of(first)).bytesPerSite() * Math.min(sites, WORTHWHILE_SITES);
      int most = (int) Math.max(1, Math.min(MOST_DESIGNS, Planner.TASK_BYTES / bytes));
      int parts = (alike.size() + most - 1) / most;
      for (int part = 0; part < parts; part++) {
        searches.add(
            new SharedSearch(
                alike.subList(
                    (int) ((long) part * alike.size() / parts),
                    (int) ((part + 1L) * alike.size() / parts))));
      }
    }
    return searches;
  }

  boolean searchesSites() {
    return designs.get(0).search() != null;
  }

  private Stream<DesignProfile.SearchCost> costs() {
    return designs.stream().map(DesignProfile::search).filter(Objects::nonNull);
  }

  /** What each block of sites spends again. */
  double setupSeconds() {
    return costs().mapToDouble(DesignProfile.SearchCost::setup).max().orElse(0);
  }

  /** What blocks of sites share out. */
  double divisibleSeconds() {
    return costs().mapToDouble(DesignProfile.SearchCost::passSearch).max().orElse(0)
        + costs().mapToDouble(DesignProfile.SearchCost::analyses).sum();
  }

  double bytesPerSite() {
    return costs().mapToDouble(DesignProfile.SearchCost::bytesPerSite).sum();
  }

  boolean needsEverySatellite() {
    return costs().anyMatch(DesignProfile.SearchCost::needsEverySatellite);
  }

  /** What the standalone analyses of these designs spend once between them. */
  double standaloneSetupSeconds() {
    return designs.get(0).standalone().stream()
        .mapToDouble(DesignProfile.StandaloneCost::setup)
        .sum();
  }

  /** The time for all of the designs on one core. */
  double seconds() {
    double seconds = setupSeconds() + divisibleSeconds() + standaloneSetupSeconds();
    for (DesignProfile design : designs) {
      for (DesignProfile.StandaloneCost cost : design.standalone()) {
        seconds += cost.seconds();
      }
    }
    return seconds;
  }
}
