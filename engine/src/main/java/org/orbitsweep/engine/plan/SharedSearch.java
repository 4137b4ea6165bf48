package org.orbitsweep.engine.plan;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** Designs that are run on one pass search. */
record SharedSearch(List<DesignProfile> designs) {
  private static final int MOST_DESIGNS = 256;

  /** A task with this many sites is worth its own propagation. */
  private static final int WORTHWHILE_SITES = 1024;

  /** Groups the designs with equal searches, as far as a task can hold their statistics. */
  static List<SharedSearch> of(List<DesignProfile> designs, int sites) {
    Map<Integer, List<DesignProfile>> byKey = new LinkedHashMap<>();
    designs.forEach(
        design -> byKey.computeIfAbsent(design.searchId(), key -> new ArrayList<>(1)).add(design));
    List<SharedSearch> searches = new ArrayList<>();
    for (List<DesignProfile> alike : byKey.values()) {
      DesignProfile first = alike.get(0);
      double bytes =
          first.heapBytes()
              + new SharedSearch(List.of(first)).bytesPerSite() * Math.min(sites, WORTHWHILE_SITES);
      int most = (int) Math.max(1, Math.min(MOST_DESIGNS, TaskSize.MOST_BYTES / bytes));
      int count = (alike.size() + most - 1) / most;
      for (int index = 0; index < count; index++) {
        Work.Share share = new Work.Share(index, count);
        searches.add(
            new SharedSearch(alike.subList(share.first(alike.size()), share.end(alike.size()))));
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

  /** The time that each share of the sites spends again. */
  double setupSeconds() {
    return costs().mapToDouble(DesignProfile.SearchCost::setup).max().orElse(0);
  }

  /** The time that tasks share out. */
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

  double satelliteFoldBytes() {
    return costs().mapToDouble(DesignProfile.SearchCost::satelliteFoldBytes).sum();
  }

  /** The ids of the products that the analyses which follow the search read. */
  Set<Integer> needs() {
    Set<Integer> needs = new LinkedHashSet<>();
    costs().forEach(cost -> needs.addAll(cost.needs()));
    return needs;
  }

  /** The time for all of the designs on one core, without their stages. */
  double seconds() {
    double seconds = setupSeconds() + divisibleSeconds();
    for (DesignProfile design : designs) {
      for (DesignProfile.StandaloneCost cost : design.standalone()) {
        seconds += cost.setup() + cost.seconds();
      }
    }
    return seconds;
  }
}
