package org.orbitsweep.bench;

import java.util.Arrays;
import java.util.stream.Collectors;
import org.orbitsweep.engine.earth.EarthGravity;
import org.orbitsweep.engine.orbit.KeplerianElements;

/**
 * The imaging job: narrow cameras by daylight over a fine grid. Its work is counted in pair-days,
 * one satellite over one site for a day, since a small sample has too few passes to give a rate.
 */
final class Imaging {
  static final double ACROSS_DEG = 1.95;
  static final double ALONG_DEG = 1.2;
  static final double LEAST_SUN_DEG = 10;
  static final double STATION_MASK_DEG = 5;

  /** Sun-synchronous, with its descending node at about 10:30. */
  static final KeplerianElements ORBIT =
      new KeplerianElements(
          EarthGravity.RADIUS + 475e3, 0, Math.toRadians(97.3), Math.toRadians(79), 0, 0);

  /** Latitudes and longitudes in degrees, spread as a commercial network's are. */
  static final double[][] STATIONS = {
    {78, 15},
    {-72, 3},
    {65, -148},
    {68, -134},
    {-53, -71},
    {-47, 168},
    {-26, 28},
    {38, 23},
    {20, -156},
    {1, 104}
  };

  private static final int SATELLITES = 150;
  private static final int SITES = 250_000;
  private static final int DAYS = 21;
  static final double PAIR_DAYS = (double) SATELLITES * SITES * DAYS;

  static final int SAMPLE_SITES = 10_000;
  static final int SAMPLE_DAYS = 3;

  private static final String CAMERA =
      "sensors: [{shape: rectangle, cross_track_half_angle_deg: %s, along_track_half_angle_deg: %s}]"
          .formatted(ACROSS_DEG, ALONG_DEG);
  private static final String ORBIT_KEYS =
      "orbit: {altitude_km: 475, inclination_deg: 97.3, raan_deg: 79}";

  private Imaging() {}

  /** The whole job, folded into coverage, and into delivery if it has stations. */
  static String whole(boolean withStations) {
    String ring =
        "{%s, walker: {planes: 1, per_plane: %s}, %s}".formatted(ORBIT_KEYS, SATELLITES, CAMERA);
    return scenario(
        DAYS, ring, "{grid: {type: fibonacci, points: " + SITES + "}}", "coverage", withStations);
  }

  /** The passes of satellite 0, which is {@link #ORBIT} by SGP4, and of 1, which is integrated. */
  static String sample(boolean withStations) {
    String satellites = "{file: sets.tle, %s}, {%s, %s}".formatted(CAMERA, ORBIT_KEYS, CAMERA);
    return scenario(SAMPLE_DAYS, satellites, "{file: sites.csv}", "passes", withStations);
  }

  private static String scenario(
      int days, String satellites, String sites, String output, boolean withStations) {
    String stations =
        Arrays.stream(STATIONS)
            .map(
                place ->
                    "{lat_deg: %s, lon_deg: %s, min_elevation_deg: %s}"
                        .formatted(place[0], place[1], STATION_MASK_DEG))
            .collect(Collectors.joining(", ", "stations: [", "]\n"));
    return """
        start: %s
        duration: %sd
        satellites: [%s]
        sites: [%s]
        visibility: {sun_elevation_deg: {min: %s}}
        outputs: [%s]
        """
            .formatted(
                Shell.START,
                days,
                satellites,
                sites,
                LEAST_SUN_DEG,
                output + (withStations ? ", delivery" : ""))
        + (withStations ? stations : "");
  }
}
