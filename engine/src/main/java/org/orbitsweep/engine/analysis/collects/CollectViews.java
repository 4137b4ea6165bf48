package org.orbitsweep.engine.analysis.collects;

import java.util.List;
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
              CollectFigures.COLLECT_COUNT),
          new View.GroupFigures(
              List.of(CollectFigures.COLLECTED_SHARE),
              run -> run.hasValue(CollectFigures.COLLECTED_SHARE)));

  private CollectViews() {}
}
