package org.orbitsweep.engine.analysis.ensemble;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.FastMath;
import org.hipparchus.util.SinCos;
import org.orbitsweep.engine.earth.Ellipsoid;
import org.orbitsweep.engine.propagation.Fleet;

/**
 * The line of stations at which a satellite's elevation turns at one moment, on the sphere of
 * normals.
 *
 * <p>With S the sub-satellite point, P the station, ψ the angle between them, r the satellite's
 * radius and q the ground's over r, the elevation's rate has the sign of F = (S′·P)(1 − q cos ψ) +
 * q (r′/r) sin²ψ. A station is named by its offset: ψ, negative on the left of the track.
 */
final class CulminationLine {
  /** The step of the differences, in seconds. */
  private static final double STEP = 2;

  private final double ground;
  private final Vector3D point;
  private final Vector3D velocity;
  private final Vector3D acceleration;
  private final double radius;
  private final double climb;
  private final double climbRate;

  private CulminationLine(List<Ellipsoid.Geodetic> below, Ellipsoid shape) {
    ground = Math.sqrt(Footprint.areaPerSteradian(below.get(1).latitude(), shape));
    List<Vector3D> points =
        below.stream().map(place -> new Vector3D(place.longitude(), place.latitude())).toList();
    point = points.get(1);
    velocity = new Vector3D(0.5 / STEP, points.get(2).subtract(points.get(0)));
    acceleration =
        new Vector3D(1 / (STEP * STEP), points.get(2).add(points.get(0)).subtract(2, point));
    radius = ground + below.get(1).height();
    climb = (below.get(2).height() - below.get(0).height()) / (2 * STEP);
    climbRate =
        (below.get(2).height() - 2 * below.get(1).height() + below.get(0).height()) / (STEP * STEP);
  }

  /** Those of a fleet's only satellite at t seconds, if it flies then. */
  static Optional<CulminationLine> of(Fleet fleet, double t, Ellipsoid shape) {
    List<Ellipsoid.Geodetic> below = new ArrayList<>();
    for (int k = -1; k <= 1; k++) {
      fleet.statesAt(
          t + k * STEP, (only, gcrf, earthFixed) -> below.add(shape.toGeodetic(earthFixed)));
    }
    return below.size() == 3 ? Optional.of(new CulminationLine(below, shape)) : Optional.empty();
  }

  double height() {
    return radius - ground;
  }

  /** Positive if the elevation turns anywhere at that offset. */
  double exists(double offset) {
    return 1 - Math.abs(cosBearing(offset));
  }

  /** The station's vertical. */
  Vector3D station(double offset) {
    double cosine = Math.max(-1, Math.min(1, cosBearing(offset)));
    SinCos far = FastMath.sinCos(offset);
    Vector3D right = velocity.crossProduct(point).normalize();
    return new Vector3D(
        far.cos(),
        point,
        Math.abs(far.sin()) * cosine,
        point.crossProduct(right),
        far.sin() * Math.sqrt(1 - cosine * cosine),
        right);
  }

  /**
   * The steradians a second swept by a radian of offset. It is negative where the elevation dips.
   */
  double sweep(double offset) {
    Vector3D station = station(offset);
    double cosine = cosBearing(offset);
    double change = (turning(station, 1) - turning(station, -1)) / 2;
    return -change
        / (velocity.getNorm()
            * Math.sqrt(1 - cosine * cosine)
            * (1 - ground / radius * FastMath.cos(offset)));
  }

  /** The cosine of the station's bearing from the direction of flight. */
  private double cosBearing(double offset) {
    SinCos far = FastMath.sinCos(Math.abs(offset));
    double q = ground / radius;
    return -q * climb / radius * far.sin() / (velocity.getNorm() * (1 - q * far.cos()));
  }

  /** F at a station, some seconds later. */
  private double turning(Vector3D station, double later) {
    double approach = station.dotProduct(velocity) + later * station.dotProduct(acceleration);
    double cosine = station.dotProduct(point) + later * station.dotProduct(velocity);
    double r = radius + later * climb;
    return approach * (1 - ground / r * cosine)
        + ground / r * (climb + later * climbRate) / r * (1 - cosine * cosine);
  }
}
