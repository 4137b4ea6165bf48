package org.orbitsweep.jobs.cli;

import static java.lang.Math.toDegrees;

import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orbitsweep.engine.access.Sites;
import org.orbitsweep.engine.orbitdesign.AltitudeMaintenance;
import org.orbitsweep.engine.orbitdesign.CircularOrbit;

/** A row that {@code design} prints, built up column by column. Angles are passed in radians. */
record DesignRow(CircularOrbit orbit, List<String> names, List<Object> values) {
  private static final double TRACK_STEP = 60;
  private static final int ZONE_POINTS = 72;

  static DesignRow of(CircularOrbit orbit) {
    return keyed(orbit)
        .with("inclination_deg", toDegrees(orbit.inclination()))
        .with("nodal_period_min", orbit.nodalPeriod() / 60);
  }

  private static DesignRow keyed(CircularOrbit orbit) {
    return new DesignRow(orbit, List.of("altitude_km"), List.of(orbit.altitude() / 1e3));
  }

  DesignRow with(String name, Object value) {
    return with(new DesignRow(orbit, List.of(name), List.of(value)));
  }

  DesignRow with(DesignRow more) {
    return new DesignRow(
        orbit,
        Stream.concat(names.stream(), more.names.stream()).toList(),
        Stream.concat(values.stream(), more.values.stream()).toList());
  }

  DesignRow withZone(double mask) {
    return with("visibility_radius_deg", toDegrees(orbit.visibilityRadius(mask)))
        .with("max_range_km", orbit.maxRange(mask) / 1e3)
        .with("max_pass_min", orbit.maxPassDuration(mask) / 60);
  }

  DesignRow withSwath(double offNadir) {
    return with("swath_half_width_km", orbit.swathHalfWidth(offNadir) / 1e3);
  }

  DesignRow withShadow() {
    return with("max_eclipse_min", orbit.eclipseDuration(0) / 60)
        .with("eclipse_free_beta_deg", toDegrees(orbit.eclipseFreeBeta()));
  }

  DesignRow withEclipse(double beta) {
    return with("eclipse_arc_deg", toDegrees(orbit.eclipseArc(beta)))
        .with("eclipse_min", orbit.eclipseDuration(beta) / 60);
  }

  DesignRow withNodeGap(double span) {
    return with("max_node_gap_deg", toDegrees(orbit.maxNodeGap(span)));
  }

  DesignRow withMaintenance(AltitudeMaintenance maintenance) {
    return with("decay_m_per_day", maintenance.decayRate() * 86_400)
        .with("burns", maintenance.burns())
        .with("burn_m_s", maintenance.deltaVPerBurn())
        .with("delta_v_m_s", maintenance.deltaV());
  }

  private DesignRow withPlace(double latitude, double longitude) {
    return with("lat_deg", toDegrees(latitude))
        .with("lon_deg", Sites.wrapLongitude(toDegrees(longitude)));
  }

  static List<DesignRow> track(CircularOrbit orbit, double span) {
    return DoubleStream.iterate(0, t -> t <= span, t -> t + TRACK_STEP)
        .limit(1_000_001)
        .mapToObj(
            t -> {
              Vector3D point = orbit.subSatellitePoint(t);
              return keyed(orbit).with("time_s", t).withPlace(point.getDelta(), point.getAlpha());
            })
        .toList();
  }

  static List<DesignRow> zone(CircularOrbit orbit, double latitude, double longitude, double mask) {
    return IntStream.range(0, ZONE_POINTS)
        .boxed()
        .flatMap(
            k ->
                orbit
                    .zoneCrossings(latitude, longitude, mask, 2 * Math.PI * k / ZONE_POINTS)
                    .stream())
        .sorted(Comparator.comparing(crossing -> !crossing.ascending()))
        .map(
            crossing ->
                keyed(orbit)
                    .with("branch", crossing.ascending() ? "rising" : "falling")
                    .with("event", crossing.entering() ? "entry" : "exit")
                    .with("azimuth_deg", toDegrees(crossing.azimuth()))
                    .withPlace(crossing.latitude(), crossing.longitude())
                    .with("node_lon_deg", Sites.wrapLongitude(toDegrees(crossing.nodeLongitude())))
                    .with("since_node_s", crossing.sinceNode()))
        .toList();
  }

  static List<DesignRow> profile(AltitudeMaintenance maintenance) {
    CircularOrbit orbit = maintenance.orbit();
    return maintenance.profile().stream()
        .map(
            point ->
                keyed(orbit)
                    .with("day", point.time() / 86_400)
                    .with("revolution", point.time() / orbit.nodalPeriod())
                    .with("offset_m", point.altitude() - orbit.altitude())
                    .with("burns", point.burns())
                    .with("delta_v_m_s", point.burns() * maintenance.deltaVPerBurn()))
        .toList();
  }
}
