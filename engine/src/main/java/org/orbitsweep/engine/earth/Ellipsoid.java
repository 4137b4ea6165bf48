package org.orbitsweep.engine.earth;

import java.io.Serializable;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.FastMath;
import org.hipparchus.util.SinCos;

/** The Earth's ellipsoid. Lengths are in metres, and angles geodetic and in radians. */
public record Ellipsoid(double equatorialRadius, double flattening) implements Serializable {
  public static final Ellipsoid WGS84 = new Ellipsoid(6378137, 1 / 298.257223563);
  public static final Ellipsoid PZ90 = new Ellipsoid(6378136, 1 / 298.25784);
  public static final Ellipsoid KRASOVSKY = new Ellipsoid(6378245, 1 / 298.3);

  /** A place on or above the ellipsoid. */
  public record Geodetic(double latitude, double longitude, double height) {}

  public static Ellipsoid sphere(double radius) {
    return new Ellipsoid(radius, 0);
  }

  private double eccentricitySquared() {
    return flattening * (2 - flattening);
  }

  /** The meridian's radius of curvature at the equator, which is the least anywhere. */
  public double leastCurvatureRadius() {
    return equatorialRadius * (1 - eccentricitySquared());
  }

  public Vector3D toCartesian(double latitude, double longitude, double height) {
    SinCos lat = FastMath.sinCos(latitude);
    SinCos lon = FastMath.sinCos(longitude);
    double normal = equatorialRadius / Math.sqrt(1 - eccentricitySquared() * lat.sin() * lat.sin());
    double fromAxis = (normal + height) * lat.cos();
    return new Vector3D(
        fromAxis * lon.cos(),
        fromAxis * lon.sin(),
        (normal * (1 - eccentricitySquared()) + height) * lat.sin());
  }

  /** Two rounds of Bowring's (1976) iteration: under a micrometre from the ground outward. */
  public Geodetic toGeodetic(Vector3D position) {
    double fromAxis =
        Math.sqrt(position.getX() * position.getX() + position.getY() * position.getY());
    double z = position.getZ();
    double ratio = 1 - flattening;
    double focus = equatorialRadius * eccentricitySquared();
    double north = z;
    double outward = fromAxis * ratio * ratio;
    for (int round = 0; round < 2; round++) {
      double norm = Math.sqrt(ratio * ratio * north * north + outward * outward);
      double sine = ratio * north / norm;
      double cosine = outward / norm;
      north = z + focus / ratio * sine * sine * sine;
      outward = fromAxis - focus * cosine * cosine * cosine;
    }
    double norm = Math.sqrt(north * north + outward * outward);
    double sine = north / norm;
    double height =
        fromAxis * outward / norm
            + z * sine
            - equatorialRadius * Math.sqrt(1 - eccentricitySquared() * sine * sine);
    return new Geodetic(
        FastMath.atan2(north, outward), FastMath.atan2(position.getY(), position.getX()), height);
  }

  /** The area between two parallels, all the way round, in m². */
  public double zoneArea(double south, double north) {
    return areaFromEquator(north) - areaFromEquator(south);
  }

  private double areaFromEquator(double latitude) {
    double sine = FastMath.sin(latitude);
    double e = Math.sqrt(eccentricitySquared());
    double q = e == 0 ? 2 * sine : sine / (1 - e * e * sine * sine) + FastMath.atanh(e * sine) / e;
    return Math.PI * equatorialRadius * leastCurvatureRadius() * q;
  }
}
