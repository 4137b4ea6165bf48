package org.orbitsweep.engine.analysis.recorder;

import java.util.List;
import java.util.Map;
import org.orbitsweep.engine.table.Id;
import org.orbitsweep.engine.view.PageSlot;
import org.orbitsweep.engine.view.Picture;
import org.orbitsweep.engine.view.SortedRows;
import org.orbitsweep.engine.view.Timeline;
import org.orbitsweep.engine.view.Topic;
import org.orbitsweep.engine.view.View;

/** How the recorders are shown. */
public final class RecorderViews {
  private static final String FILL = RecorderAnalysis.FILL.name();

  public static final List<View> ALL =
      List.of(
          Topic.of(
              "Recorder",
              35,
              RecorderFigures.RECORDED,
              RecorderFigures.SENT,
              RecorderFigures.LOST,
              RecorderFigures.PEAK_STORED,
              RecorderFigures.MEAN_DATA_AGE),
          Timeline.of(
                  FILL,
                  "time design_id satellite_id stored_gb",
                  Timeline.Filter.FEW_SATELLITES,
                  30_000)
              .withRole("stored", "stored_gb"),
          new Picture.Scripted(
              PageSlot.of("recorders", "Recorders", 45)
                  .when(run -> run.has(RecorderFigures.RECORDED)),
              "recorderFill",
              Map.of("table", FILL)),
          new Picture.Ranking(
              PageSlot.of("recorders", "By satellite", 46),
              SortedRows.worst(RecorderFigures.TABLE.name(), RecorderFigures.LOST),
              Id.SATELLITE,
              List.of(RecorderFigures.PEAK_STORED)));

  private RecorderViews() {}
}
