package org.orbitsweep.engine.analysis.passes;

import java.util.List;
import org.orbitsweep.engine.view.Timeline;
import org.orbitsweep.engine.view.View;

/** How passes are shown: in the report's section on named sites, as a timeline and sky plots. */
public final class PassesViews {

  public static final List<View> ALL =
      List.of(
          Timeline.of(
                  "passes",
                  "start_time design_id satellite_id site_id duration_s peak_elevation_deg peak_range_km"
                      + " start_azimuth_deg end_azimuth_deg start_clipped end_clipped",
                  Timeline.Filter.NAMED_SITES,
                  20_000)
              .withRole("start", "start_time")
              .withRole("duration", "duration_s")
              .withRole("peakElevation", "peak_elevation_deg")
              .withRole("peakRange", "peak_range_km")
              .withRole("startAzimuth", "start_azimuth_deg")
              .withRole("endAzimuth", "end_azimuth_deg")
              .withRole("startClipped", "start_clipped")
              .withRole("endClipped", "end_clipped"));

  private PassesViews() {}
}
