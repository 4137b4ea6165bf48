package org.orbitsweep.engine.analysis.delivery;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.orbitsweep.engine.analysis.imaging.Deck;
import org.orbitsweep.engine.analysis.imaging.planner.CollectPlan;

/** Finds the collect that a pass holds. */
final class SiteCollects {
  private record Pair(int satellite, int site) {}

  /** Each pair's collects by their starts. */
  private final Map<Pair, TreeMap<Long, CollectPlan.Collect>> byPair = new HashMap<>();

  /** Serves the satellites in [firstSatellite, endSatellite). */
  SiteCollects(CollectPlan plan, Deck deck, int firstSatellite, int endSatellite) {
    for (int satellite = firstSatellite; satellite < endSatellite; satellite++) {
      for (CollectPlan.Collect collect : plan.bySatellite().get(satellite)) {
        byPair
            .computeIfAbsent(
                new Pair(satellite, deck.siteOf(collect.request())), pair -> new TreeMap<>())
            .put(collect.start(), collect);
      }
    }
  }

  /** A satellite's first collect of a site that lies wholly between two times. */
  Optional<CollectPlan.Collect> firstWithin(int satellite, int site, long start, long end) {
    return Optional.ofNullable(byPair.get(new Pair(satellite, site)))
        .map(collects -> collects.ceilingEntry(start))
        .map(Map.Entry::getValue)
        .filter(collect -> collect.end() <= end);
  }
}
