package org.orbitsweep.engine.analysis.network;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The links of a design, and the routes that are wanted over them.
 *
 * @param relays whether active stations pass signals between satellites
 * @param routes the ids of the sites at the two ends of each route, one route after another, or
 *     null for all pairs
 */
public record Network(
    Crosslinks crosslinks, boolean relays, int @Nullable [] routes, long stepMicros) {
  /** The ids at the ends of each route, among so many sites. */
  int[] ends(int sites) {
    if (routes != null) {
      return routes;
    }
    IntStream.Builder ends = IntStream.builder();
    for (int from = 0; from < sites; from++) {
      for (int to = from + 1; to < sites; to++) {
        ends.add(from).add(to);
      }
    }
    return ends.build().toArray();
  }

  /** How many routes there are among so many sites. */
  public long pairs(int sites) {
    return routes != null ? routes.length / 2 : (long) sites * (sites - 1) / 2;
  }
}
