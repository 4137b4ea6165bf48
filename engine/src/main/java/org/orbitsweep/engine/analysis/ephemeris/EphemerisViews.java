package org.orbitsweep.engine.analysis.ephemeris;

import java.util.List;
import java.util.Map;
import org.orbitsweep.engine.view.PageSlot;
import org.orbitsweep.engine.view.Picture;
import org.orbitsweep.engine.view.Timeline;
import org.orbitsweep.engine.view.View;

/** How an ephemeris is shown. */
public final class EphemerisViews {

  /** The map of ground tracks, on which swaths are drawn too. */
  public static final Picture GROUND_TRACKS =
      new Picture.Scripted(PageSlot.of("tracks", "Ground tracks", 80), "groundTracks", Map.of());

  public static final List<View> ALL =
      List.of(
          Timeline.of(
                  "ephemeris",
                  "time design_id satellite_id lat_deg lon_deg",
                  Timeline.Filter.FIRST_SATELLITES,
                  30_000)
              .thinnedTo(60)
              .withRole("latitude", "lat_deg")
              .withRole("longitude", "lon_deg"),
          GROUND_TRACKS);

  private EphemerisViews() {}
}
