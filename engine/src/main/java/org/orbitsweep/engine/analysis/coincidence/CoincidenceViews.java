package org.orbitsweep.engine.analysis.coincidence;

import java.util.List;
import java.util.Map;
import org.orbitsweep.engine.view.PageSlot;
import org.orbitsweep.engine.view.Picture;
import org.orbitsweep.engine.view.Topic;
import org.orbitsweep.engine.view.View;

/** How coincidences are shown. */
public final class CoincidenceViews {
  public static final List<View> ALL =
      List.of(
          Topic.of("Coincidences", 15, CoincidenceFigures.COUNT, CoincidenceFigures.SHARE),
          new View.GroupFigures(List.of(CoincidenceFigures.SHARE), run -> true),
          new Picture.Histograms(
              PageSlot.of("coincidences", "Coincidences", 25)
                  .when(run -> run.greatest(CoincidenceFigures.COUNT) > 0),
              CoincidenceFigures.TABLE.name(),
              List.of(new Picture.Distribution(CoincidenceFigures.APART, false, Map.of())),
              null,
              "Coincidences",
              "Two passes that overlap are 0 s apart.",
              "Add coincidences to the outputs for the distribution of the time between the two passes."));

  private CoincidenceViews() {}
}
