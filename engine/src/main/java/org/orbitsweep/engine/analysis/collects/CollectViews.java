package org.orbitsweep.engine.analysis.collects;

import java.util.List;
import java.util.Map;
import org.orbitsweep.engine.table.Figure;
import org.orbitsweep.engine.view.PageSlot;
import org.orbitsweep.engine.view.Picture;
import org.orbitsweep.engine.view.Timeline;
import org.orbitsweep.engine.view.Topic;
import org.orbitsweep.engine.view.View;

/** How the plan is shown. */
public final class CollectViews {
  public static final List<View> ALL =
      List.of(
          Topic.of(
              "Tasking",
              5,
              CollectFigures.COLLECTED_SHARE,
              CollectFigures.COLLECTED_BOUND_SHARE,
              CollectFigures.REACHABLE_SHARE,
              CollectFigures.CLEAR_COLLECTED_SHARE,
              CollectFigures.COLLECT_COUNT),
          new View.GroupFigures(
              List.of(CollectFigures.COLLECTED_SHARE),
              run -> run.hasValue(CollectFigures.COLLECTED_SHARE)),
          Timeline.of(
                  CollectRow.TABLE,
                  "start_time design_id satellite_id site_id duration_s slew_deg",
                  Timeline.Filter.ALL,
                  30_000)
              .withRole("start", "start_time")
              .withRole("duration", "duration_s")
              .withRole("slew", "slew_deg"),
          new Picture.Scripted(
              PageSlot.of("plan", "The plan", 15)
                  .when(run -> run.has(CollectFigures.COLLECTED_SHARE)),
              "plan",
              Map.of(
                  "table",
                  CollectRow.TABLE,
                  "served",
                  atSites(CollectFigures.COLLECTED_SHARE),
                  "reachable",
                  atSites(CollectFigures.REACHABLE_SHARE))));

  private CollectViews() {}

  /** The page's key for a figure's value at each site. */
  private static String atSites(Figure figure) {
    return CollectFigures.TABLE.name() + "." + figure.name();
  }
}
