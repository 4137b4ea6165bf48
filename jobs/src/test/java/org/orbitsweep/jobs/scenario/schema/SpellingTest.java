package org.orbitsweep.jobs.scenario.schema;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SpellingTest {
  private static final List<String> NAMES =
      List.of(
          ("altitude_km semi_major_axis_km perigee_altitude_km arg_perigee_deg inclination_deg ltan"
                  + " min_elevation_deg half_angle_deg mean_anomaly_deg roll_min_deg lat_deg north"
                  + " max_azimuth_rate_deg_s step_s planes ITRF TOD wgs84 rk4")
              .split(" "));

  @ParameterizedTest
  @CsvSource({
    "altitude, altitude_km",
    "alt_km, altitude_km",
    "altitdue_km, altitude_km",
    "altitude_k, altitude_km",
    "semiMajorAxis, semi_major_axis_km",
    "semimajor_axis_km, semi_major_axis_km",
    "perigee_km, perigee_altitude_km",
    "argument_of_perigee, arg_perigee_deg",
    "Inclination-Degrees, inclination_deg",
    "elevation_mask_deg, min_elevation_deg",
    "latitude, lat_deg",
    "roll_min, roll_min_deg",
    "plane, planes",
    "WGS-84, wgs84"
  })
  void sameQuantityIsOffered(String typed, String meant) {
    assertThat(Spelling.advice(typed, NAMES)).isEqualTo("Did you mean " + meant + "?");
  }

  @ParameterizedTest
  @CsvSource({
    "altitude_m, altitude_km, m",
    "inclination_rad, inclination_deg, rad",
    "step_min, step_s, min",
    "max_azimuth_rate_rad_s, max_azimuth_rate_deg_s, rad/s"
  })
  void keyInAnotherUnitIsToldToKeepIt(String typed, String meant, String unit) {
    assertThat(Spelling.advice(typed, NAMES)).contains(meant + "?", "write " + unit + " after");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "max_elevation_deg",
        "apogee_altitude_km",
        "perigee_radius_km",
        "radius_km",
        "angle_deg",
        "full_angle_deg",
        "true_anomaly_deg",
        "altitude_deg",
        "lon_deg",
        "lan",
        "ltdn",
        "south",
        "ICRF",
        "MOD",
        "wgs72",
        "rk45",
        "_",
        ""
      })
  void otherQuantityIsNotOfferedHoweverAlikeItIsSpelled(String typed) {
    assertThat(Spelling.advice(typed, NAMES)).startsWith("The choices are");
  }
}
