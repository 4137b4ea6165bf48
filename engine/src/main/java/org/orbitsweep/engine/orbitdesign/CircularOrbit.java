package org.orbitsweep.engine.orbitdesign;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.RotationConvention;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.FastMath;
import org.hipparchus.util.MathUtils;
import org.orbitsweep.engine.earth.EarthGravity;
import org.orbitsweep.engine.earth.SphericalGeometry;
import org.orbitsweep.engine.orbit.KeplerianElements;

/**
 * The design figures of Mikhaylovskiy and Gorodetsky (2017) for a circular orbit over a sphere of
 * the equatorial radius. Lengths are in metres, angles in radians and times in seconds.
 */
public record CircularOrbit(double altitude, double inclination) {
  private static final double R = EarthGravity.RADIUS;

  /** A revolution that passes through a point on the edge of a station's zone. */
  public record ZoneCrossing(
      double azimuth,
      double latitude,
      double longitude,
      boolean ascending,
      boolean entering,
      double nodeLongitude,
      double sinceNode) {}

  public KeplerianElements elements() {
    return new KeplerianElements(R + altitude, 0, inclination, 0, 0, 0);
  }

  public double nodalPeriod() {
    return SpecialOrbits.nodalPeriod(elements());
  }

  /** The angle at the Earth's centre within which a station sees the satellite above a mask. */
  public double visibilityRadius(double mask) {
    return FastMath.acos(R / (R + altitude) * FastMath.cos(mask)) - mask;
  }

  public double maxRange(double mask) {
    double r = R + altitude;
    return Math.sqrt(r * r + R * R - 2 * r * R * FastMath.cos(visibilityRadius(mask)));
  }

  /** The duration of an overhead pass, without the Earth's rotation. */
  public double maxPassDuration(double mask) {
    return visibilityRadius(mask) / Math.PI * nodalPeriod();
  }

  /**
   * The distance on the ground to where a line of sight meets it, or to the horizon if it misses.
   */
  public double swathHalfWidth(double offNadir) {
    double sine = (1 + altitude / R) * FastMath.sin(offNadir);
    return R * (sine < 1 ? FastMath.asin(sine) - offNadir : visibilityRadius(0));
  }

  /** The arc of the orbit in a cylindrical shadow, with the Sun at an angle beta to its plane. */
  public double eclipseArc(double beta) {
    double cosine =
        Math.sqrt(altitude * (2 * R + altitude)) / ((R + altitude) * FastMath.cos(beta));
    return cosine < 1 ? 2 * FastMath.acos(cosine) : 0;
  }

  public double eclipseDuration(double beta) {
    return eclipseArc(beta) / (2 * Math.PI) * nodalPeriod();
  }

  public double eclipseFreeBeta() {
    return FastMath.asin(R / (R + altitude));
  }

  /** The widest gap in longitude between the ascending nodes of a span that starts at a node. */
  public double maxNodeGap(double span) {
    double shift = SpecialOrbits.nodeShift(elements());
    double[] nodes =
        IntStream.rangeClosed(0, (int) (span / nodalPeriod()))
            .mapToDouble(k -> k * shift % (2 * Math.PI))
            .sorted()
            .toArray();
    double widest = 2 * Math.PI - nodes[nodes.length - 1];
    for (int k = 1; k < nodes.length; k++) {
      widest = Math.max(widest, nodes[k] - nodes[k - 1]);
    }
    return widest;
  }

  /** The point under the satellite some time after a node at longitude 0, as a unit vector. */
  public Vector3D subSatellitePoint(double sinceNode) {
    double turns = sinceNode / nodalPeriod();
    return elements()
        .advanced(-turns * SpecialOrbits.nodeShift(elements()), 0, turns * 2 * Math.PI)
        .toState()
        .position()
        .normalize();
  }

  /**
   * The revolutions, one ascending and one descending, that pass through the point of a zone's edge
   * at an azimuth from its station. There are none if the track does not reach that latitude.
   */
  public List<ZoneCrossing> zoneCrossings(
      double stationLatitude, double stationLongitude, double mask, double azimuth) {
    Vector3D station = new Vector3D(stationLongitude, stationLatitude);
    Vector3D edge =
        SphericalGeometry.destination(
            stationLatitude, stationLongitude, visibilityRadius(mask), azimuth);
    double sine = edge.getZ() / FastMath.sin(inclination);
    List<ZoneCrossing> crossings = new ArrayList<>();
    if (Math.abs(sine) <= 1) {
      for (boolean ascending : List.of(true, false)) {
        double latitudeArgument = ascending ? FastMath.asin(sine) : Math.PI - FastMath.asin(sine);
        double sinceNode =
            MathUtils.normalizeAngle(latitudeArgument, Math.PI) / (2 * Math.PI) * nodalPeriod();
        double node =
            MathUtils.normalizeAngle(edge.getAlpha() - subSatellitePoint(sinceNode).getAlpha(), 0);
        Vector3D heading =
            subSatellitePoint(sinceNode + 0.01).subtract(subSatellitePoint(sinceNode - 0.01));
        boolean entering =
            new Rotation(Vector3D.PLUS_K, node, RotationConvention.VECTOR_OPERATOR)
                    .applyTo(heading)
                    .dotProduct(station)
                > 0;
        crossings.add(
            new ZoneCrossing(
                azimuth, edge.getDelta(), edge.getAlpha(), ascending, entering, node, sinceNode));
      }
    }
    return crossings;
  }
}
