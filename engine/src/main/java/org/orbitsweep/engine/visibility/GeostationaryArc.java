package org.orbitsweep.engine.visibility;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.FastMath;

/**
 * The geostationary arc on the sky of one site. Lines of sight are given east, north and up, in
 * metres. Inside, x points from the polar axis to the site's meridian, y east and z north.
 *
 * <p>The arc lies within {@link #CIRCLE_ERROR} of a small circle of the sky. That circle passes
 * through the arc's point on the meridian and its two points 90° of longitude away.
 */
final class GeostationaryArc {
  /** The geostationary radius, in metres. */
  static final double RADIUS = 42_164_170;

  /**
   * A bound on the angle between the arc and its small circle, in radians. The true maximum is
   * 1.9e-4, at 35° of latitude.
   */
  static final double CIRCLE_ERROR = 2.5e-4;

  private final double siteX;
  private final double siteZ;
  private final double cosLatitude;
  private final double sinLatitude;

  // The longitude, from the site's meridian, of the ends where the arc meets the horizontal.
  private final double cosEnd;
  private final double sinEnd;

  // The small circle's axis, which is near the pole, and the circle's latitude about that axis.
  private final double axisX;
  private final double axisZ;
  private final double circleLatitude;
  private final double tanCircleLatitude;

  /** The unit vector along the sky, at the arc's east end, that points back into the arc. */
  private final Vector3D inward;

  GeostationaryArc(SiteVectors sites, int site) {
    siteX = FastMath.hypot(sites.position(site, 0), sites.position(site, 1));
    siteZ = sites.position(site, 2);
    cosLatitude = FastMath.hypot(sites.vertical(site, 0), sites.vertical(site, 1));
    sinLatitude = sites.vertical(site, 2);
    cosEnd = (siteX * cosLatitude + siteZ * sinLatitude) / (RADIUS * cosLatitude);
    sinEnd = Math.sqrt(Math.max(0, 1 - cosEnd * cosEnd));
    Vector3D meridian = toPoint(1, 0).normalize();
    Vector3D chord = meridian.subtract(toPoint(0, 1).normalize());
    Vector3D axis = new Vector3D(-chord.getZ(), 0, chord.getX()).normalize();
    axisX = axis.getX();
    axisZ = axis.getZ();
    circleLatitude = FastMath.asin(axis.dotProduct(meridian));
    tanCircleLatitude = FastMath.tan(circleLatitude);
    Vector3D end = toPoint(Math.min(1, cosEnd), sinEnd).normalize();
    Vector3D westward = new Vector3D(sinEnd, -Math.min(1, cosEnd), 0);
    inward = westward.subtract(westward.dotProduct(end), end).normalize();
  }

  private Vector3D toPoint(double cosLongitude, double sinLongitude) {
    return new Vector3D(RADIUS * cosLongitude - siteX, RADIUS * sinLongitude, -siteZ);
  }

  /** False near the poles, where all of the arc is below the horizontal. */
  boolean isVisible() {
    return cosEnd <= 1;
  }

  double axisNorth() {
    return axisZ * cosLatitude - axisX * sinLatitude;
  }

  double axisUp() {
    return axisX * cosLatitude + axisZ * sinLatitude;
  }

  /** The small circle's latitude about its axis, in radians. */
  double circleLatitude() {
    return circleLatitude;
  }

  /**
   * How far a line of sight is from lying beyond either end of the arc, in metres: the lesser of
   * two linear functions. While the result is positive, the arc's nearest point is not an end.
   */
  double withinEnds(double east, double north, double up) {
    return (up * cosLatitude - north * sinLatitude) * inward.getX()
        + Math.abs(east) * inward.getY()
        + (up * sinLatitude + north * cosLatitude) * inward.getZ();
  }

  /** The cosine of the least angle between a line of sight and the arc, which must be visible. */
  double cosSeparation(double east, double north, double up) {
    // The arc is symmetric about the meridian, so only its eastern half matters.
    double x = up * cosLatitude - north * sinLatitude;
    double y = Math.abs(east);
    double z = up * sinLatitude + north * cosLatitude;
    double square = x * x + y * y + z * z;
    // Slide the line of sight along the axis onto the small circle, and follow it out to the arc.
    double axial = x * axisX + z * axisZ;
    double slide = axial - tanCircleLatitude * Math.sqrt(Math.max(0, square - axial * axial));
    double outX = x - slide * axisX;
    double level = outX * outX + y * y;
    double reach = Math.sqrt(level * RADIUS * RADIUS - siteX * siteX * y * y) - siteX * outX;
    double cos = (siteX + reach / level * outX) * (1 / RADIUS);
    double sin = reach / level * y * (1 / RADIUS);
    if (!(cos > cosEnd)) {
      cos = cosEnd;
      sin = sinEnd;
    }
    // With v the vector to a point of the arc, maximise d·v/|v| over that point's longitude.
    double along = RADIUS * (x * cos + y * sin);
    double product = along - x * siteX - z * siteZ;
    double productRate = RADIUS * (y * cos - x * sin);
    double perSquare = 1 / (RADIUS * (RADIUS - 2 * siteX * cos) + siteX * siteX + siteZ * siteZ);
    double growth = RADIUS * siteX * sin * perSquare;
    double slope = productRate - product * growth;
    double bend =
        along
            + 2 * productRate * growth
            + product * (RADIUS * siteX * cos * perSquare - 3 * growth * growth);
    // The point is within a milliradian of the nearest, so the vertex of a parabola is exact.
    double step = slope / bend;
    boolean staysOnArc = bend > 0 && Math.abs(step) < 0.05 && cos - step * sin > cosEnd;
    return (staysOnArc ? product + slope * step / 2 : product) * Math.sqrt(perSquare / square);
  }
}
