package org.orbitsweep.engine.analysis.tracks;

import java.util.List;
import org.orbitsweep.engine.view.Timeline;
import org.orbitsweep.engine.view.View;

/** How tracks are shown: as the paths in the sky plots of named sites. */
public final class TracksViews {

  public static final List<View> ALL =
      List.of(
          Timeline.of(
                  "tracks",
                  "time design_id satellite_id site_id azimuth_deg elevation_deg",
                  Timeline.Filter.NAMED_SITES,
                  15_000)
              .thinnedTo(10)
              .withRole("azimuth", "azimuth_deg")
              .withRole("elevation", "elevation_deg"));

  private TracksViews() {}
}
