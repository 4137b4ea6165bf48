package org.orbitsweep.engine.access;

import java.util.List;
import java.util.function.DoubleFunction;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.MathUtils;
import org.orbitsweep.engine.Reference;
import org.orbitsweep.engine.earth.Environment;
import org.orbitsweep.engine.earth.InertialFrame;
import org.orbitsweep.engine.earth.Sun;
import org.orbitsweep.engine.visibility.Constraint;
import org.orbitsweep.engine.visibility.GeostationaryArcAngle;
import org.orbitsweep.engine.visibility.Horizon;
import org.orbitsweep.engine.visibility.LookSide;
import org.orbitsweep.engine.visibility.MaxElevation;
import org.orbitsweep.engine.visibility.MaxRange;
import org.orbitsweep.engine.visibility.PassDirection;
import org.orbitsweep.engine.visibility.SatelliteLit;
import org.orbitsweep.engine.visibility.Sensor;
import org.orbitsweep.engine.visibility.SunElevation;
import org.orekit.frames.TopocentricFrame;
import org.orekit.orbits.KeplerianOrbit;

/** The Earth-fixed geometry at one time, and each condition by its definition in angles. */
record Moment(Vector3D position, Vector3D velocity, Vector3D sun, Vector3D normal) {
  private static final double GEOSTATIONARY_RADIUS = 42_164_170;

  static Moment of(KeplerianOrbit orbit, Environment environment, double t) {
    DoubleFunction<Vector3D> path =
        at ->
            environment
                .rotation()
                .toEarthFixed(InertialFrame.GCRF, at)
                .applyTo(orbit.shiftedBy(at).getPosition());
    Vector3D position = path.apply(t);
    return new Moment(
        position,
        path.apply(t + 0.01).subtract(path.apply(t - 0.01)),
        environment
            .rotation()
            .toEarthFixed(InertialFrame.GCRF, t)
            .applyTo(Sun.position(environment.window(), t)),
        Reference.WGS84.transform(position, Reference.ITRF, Reference.date(0)).getZenith());
  }

  boolean sees(Sensor sensor, Vector3D site) {
    Vector3D z = sensor.geodetic() ? normal.negate() : position.normalize().negate();
    Vector3D x = velocity.subtract(velocity.dotProduct(z), z).normalize();
    Vector3D d = site.subtract(position);
    if (sensor instanceof Sensor.Cone cone) {
      return Vector3D.angle(d, z) >= cone.inner() && Vector3D.angle(d, z) <= cone.outer();
    }
    double across = Math.atan2(d.dotProduct(z.crossProduct(x)), d.dotProduct(z));
    return across >= sensor.left()
        && across <= sensor.right()
        && Math.abs(Math.atan2(d.dotProduct(x), d.dotProduct(z)))
            <= ((Sensor.Rectangle) sensor).along();
  }

  /** Whether the satellite is above a mask, in radians, and above some terrain, if there is any. */
  boolean isAbove(TopocentricFrame site, double mask, List<Horizon.Point> terrain) {
    double elevation = elevation(position, site);
    if (elevation <= mask || terrain.isEmpty()) {
      return elevation > mask;
    }
    Vector3D d = position.subtract(site.getCartesianPoint());
    return elevation
        > height(terrain, Math.atan2(d.dotProduct(site.getEast()), d.dotProduct(site.getNorth())));
  }

  boolean meets(Constraint constraint, TopocentricFrame site) {
    Vector3D d = position.subtract(site.getCartesianPoint());
    if (constraint instanceof MaxRange range) {
      return d.getNorm() < range.metres();
    } else if (constraint instanceof MaxElevation limit) {
      return elevation(position, site) < limit.angle();
    } else if (constraint instanceof SunElevation limits) {
      return elevation(sun, site) > limits.lowest() && elevation(sun, site) < limits.highest();
    } else if (constraint instanceof SatelliteLit) {
      return Vector3D.angle(position.negate(), sun.subtract(position))
          > Math.asin(6378137 / position.getNorm());
    } else if (constraint instanceof PassDirection direction) {
      return (velocity.getZ() > 0) == (direction == PassDirection.ASCENDING);
    } else if (constraint instanceof LookSide side) {
      return (position.crossProduct(velocity).dotProduct(d) > 0) == (side == LookSide.RIGHT);
    } else if (constraint instanceof GeostationaryArcAngle limit) {
      return angleToGeostationaryArc(site, d) > limit.least();
    }
    return ((StationInView) constraint)
        .gateways().stream()
            .anyMatch(
                gateway ->
                    isAbove(
                        Reference.station(gateway.latDeg(), gateway.lonDeg(), gateway.heightM()),
                        Math.toRadians(gateway.maskDeg()),
                        List.of()));
  }

  /** Scans the arc's visible part, and then again and again about the nearest point so far. */
  private static double angleToGeostationaryArc(TopocentricFrame site, Vector3D d) {
    Vector3D place = site.getCartesianPoint();
    double cosEnd =
        place.dotProduct(site.getZenith())
            / (GEOSTATIONARY_RADIUS * Math.cos(site.getPoint().getLatitude()));
    if (cosEnd > 1) {
      return Math.PI;
    }
    double end = Math.acos(cosEnd);
    double nearest = 0;
    double greatest = -1;
    for (double step = end / 4; step > 1e-5; step /= 4) {
      double centre = nearest;
      for (int k = -4; k <= 4; k++) {
        double offset = Math.max(-end, Math.min(end, centre + k * step));
        Vector3D point =
            new Vector3D(
                    GEOSTATIONARY_RADIUS, new Vector3D(site.getPoint().getLongitude() + offset, 0))
                .subtract(place);
        double cosine = point.dotProduct(d) / (point.getNorm() * d.getNorm());
        if (cosine > greatest) {
          greatest = cosine;
          nearest = offset;
        }
      }
    }
    return Math.acos(greatest);
  }

  private static double elevation(Vector3D body, TopocentricFrame site) {
    return Math.PI / 2 - Vector3D.angle(body.subtract(site.getCartesianPoint()), site.getZenith());
  }

  private static double height(List<Horizon.Point> terrain, double azimuth) {
    for (int k = 0; k < terrain.size(); k++) {
      Horizon.Point a = terrain.get(k);
      Horizon.Point b = terrain.get((k + 1) % terrain.size());
      double share =
          MathUtils.normalizeAngle(azimuth - a.azimuth(), Math.PI)
              / MathUtils.normalizeAngle(b.azimuth() - a.azimuth(), Math.PI);
      if (share <= 1) {
        return a.elevation() + share * (b.elevation() - a.elevation());
      }
    }
    throw new AssertionError("the terrain does not go round");
  }
}
