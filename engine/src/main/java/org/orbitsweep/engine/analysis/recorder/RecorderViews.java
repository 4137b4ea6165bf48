package org.orbitsweep.engine.analysis.recorder;

import java.util.List;
import org.orbitsweep.engine.view.Topic;
import org.orbitsweep.engine.view.View;

/** How the recorders are shown. */
public final class RecorderViews {
  public static final List<View> ALL =
      List.of(
          Topic.of(
              "Recorder",
              35,
              RecorderFigures.RECORDED,
              RecorderFigures.SENT,
              RecorderFigures.LOST,
              RecorderFigures.PEAK_STORED,
              RecorderFigures.MEAN_DATA_AGE));

  private RecorderViews() {}
}
