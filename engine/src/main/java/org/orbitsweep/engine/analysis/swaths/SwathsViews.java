package org.orbitsweep.engine.analysis.swaths;

import java.util.List;
import org.orbitsweep.engine.analysis.ephemeris.EphemerisViews;
import org.orbitsweep.engine.view.Timeline;
import org.orbitsweep.engine.view.View;

/** How swaths are shown. */
public final class SwathsViews {

  public static final List<View> ALL =
      List.of(
          Timeline.of(
                  "swaths",
                  "time design_id satellite_id sensor_id lat_deg lon_deg"
                      + " left_lat_deg left_lon_deg right_lat_deg right_lon_deg",
                  Timeline.Filter.FIRST_SATELLITES,
                  8_000)
              .thinnedTo(60)
              .withRole("latitude", "lat_deg")
              .withRole("longitude", "lon_deg")
              .withRole("leftLatitude", "left_lat_deg")
              .withRole("leftLongitude", "left_lon_deg")
              .withRole("rightLatitude", "right_lat_deg")
              .withRole("rightLongitude", "right_lon_deg"),
          EphemerisViews.GROUND_TRACKS);

  private SwathsViews() {}
}
