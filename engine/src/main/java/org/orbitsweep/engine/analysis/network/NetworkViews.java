package org.orbitsweep.engine.analysis.network;

import java.util.List;
import java.util.Map;
import org.orbitsweep.engine.view.PageSlot;
import org.orbitsweep.engine.view.Picture;
import org.orbitsweep.engine.view.SortedRows;
import org.orbitsweep.engine.view.Timeline;
import org.orbitsweep.engine.view.Topic;
import org.orbitsweep.engine.view.View;

/** How routes are shown. */
public final class NetworkViews {

  private static final String SAMPLES = RouteRows.TABLE.name();
  private static final String PAIRS = RouteTotals.TABLE.name();

  public static final List<View> ALL =
      List.of(
          Topic.of(
              "Routes", 10, RouteTotals.MEAN_RTT, RouteTotals.MAX_RTT, RouteTotals.AVAILABILITY),
          Timeline.of(
              SAMPLES,
              "time design_id from_site_id to_site_id rtt_ms",
              Timeline.Filter.FIRST_PAIRS,
              30_000),
          SortedRows.worst(PAIRS, RouteTotals.MEAN_RTT),
          new Picture.Scripted(
              PageSlot.of("routes", "Routes", 10),
              "routes",
              Map.of(
                  "samples",
                  SAMPLES,
                  "pairs",
                  PAIRS,
                  "from",
                  "from_site_id",
                  "to",
                  "to_site_id",
                  "time",
                  "time",
                  "roundTrip",
                  "rtt_ms",
                  "least",
                  "min_rtt_ms",
                  "mean",
                  RouteTotals.MEAN_RTT.name(),
                  "greatest",
                  RouteTotals.MAX_RTT.name())));

  private NetworkViews() {}
}
