package org.orbitsweep.engine.analysis.separation;

import java.util.List;
import java.util.Map;
import org.orbitsweep.engine.view.PageSlot;
import org.orbitsweep.engine.view.Picture;
import org.orbitsweep.engine.view.SortedRows;
import org.orbitsweep.engine.view.Topic;
import org.orbitsweep.engine.view.View;

/** How closest approaches are shown. */
public final class SeparationViews {

  private static final String TABLE = "separation";
  private static final String DISTANCE = "distance_km";

  public static final List<View> ALL =
      List.of(
          Topic.of("Separation", 60, SeparationAnalysis.MIN_SEPARATION),
          SortedRows.least(TABLE, DISTANCE, "closest"),
          new Picture.Scripted(
              PageSlot.of(TABLE, "Separation", 70),
              "approaches",
              Map.of(
                  "table",
                  TABLE,
                  "distance",
                  DISTANCE,
                  "other",
                  "other_satellite_id",
                  "time",
                  "time")));

  private SeparationViews() {}
}
