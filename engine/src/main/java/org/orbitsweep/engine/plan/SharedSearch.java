package org.orbitsweep.engine.plan;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Designs that are run on one pass search.
 *
 * @param cost that of the search with the analyses of all the designs
 */
record SharedSearch(List<DesignProfile> designs, DesignProfile.SearchCost cost) {
  private static final int MOST_DESIGNS = 256;

  /** What a design's digests and histograms take, whatever its sites. */
  private static final double BYTES_PER_DESIGN = 100e3;

  /** A task with this many sites is worth its own propagation. */
  private static final int WORTHWHILE_SITES = 1024;

  private static final DesignProfile.SearchCost NO_COST =
      new DesignProfile.SearchCost(0, 0, 0, 0, false, 0, List.of());

  private SharedSearch(List<DesignProfile> designs) {
    this(designs, costOf(designs));
  }

  private static DesignProfile.SearchCost costOf(List<DesignProfile> designs) {
    DesignProfile.SearchCost sum = NO_COST;
    for (DesignProfile design : designs) {
      sum = design.search() == null ? sum : sum.sharedWith(design.search());
    }
    return sum;
  }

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

  /** The time that each share of the sites spends again. */
  double setupSeconds() {
    return cost.setup();
  }

  /** The time that tasks share out. */
  double divisibleSeconds() {
    return cost.passSearch() + cost.analyses();
  }

  double bytesPerSite() {
    return cost.bytesPerSite();
  }

  /** What the analyses hold for a search over so many sites. */
  double heapBytes(int sites) {
    double own =
        designs.stream().mapToDouble(design -> design.heapBytes() + BYTES_PER_DESIGN).sum();
    return own + bytesPerSite() * sites + satelliteFoldBytes();
  }

  boolean needsEverySatellite() {
    return cost.needsEverySatellite();
  }

  double satelliteFoldBytes() {
    return cost.satelliteFoldBytes();
  }

  /** The ids of the products that the analyses which follow the search read. */
  List<Integer> needs() {
    return cost.needs();
  }

  /** The time for all of the designs on one core, without their stages. */
  double seconds() {
    double seconds = setupSeconds() + divisibleSeconds();
    for (DesignProfile design : designs) {
      for (DesignProfile.StandaloneCost alone : design.standalone()) {
        seconds += alone.setup() + alone.seconds();
      }
    }
    return seconds;
  }
}
