package org.orbitsweep.engine.access;

import static java.lang.Math.toRadians;

import java.util.ArrayList;
import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.FastMath;
import org.orbitsweep.engine.earth.Ellipsoid;
import org.orbitsweep.engine.propagation.ArcBounds;
import org.orbitsweep.engine.simd.FootprintBound;
import org.orbitsweep.engine.simd.SightBatch;
import org.orbitsweep.engine.simd.TileDirections;

/**
 * A few neighbouring sites, with the bounds by which arcs that none of them can see are skipped.
 */
public final class Tile {
  /** In radians: far more than the rounding in any bound, and 60 m on the ground. */
  private static final double SLACK = 1e-5;

  private final int[] siteIds;
  final TileDirections directions;
  final double[] descriptions;

  /** The doubles of a site in {@link #places}: its position, its vertical, and {@link #SIN_DIP}. */
  static final int PLACE_SIZE = 7;

  /** The sine of the elevation at which a line of sight grazes the Earth. */
  static final int SIN_DIP = 6;

  final double[] places;

  private final double centreX;
  private final double centreY;
  private final double centreZ;
  private final double cosRadius;
  private final double sinRadius;

  // The lowest mask, measured from the plane square to the radius, and the least radius of a site.
  private final double cosMask;
  private final double sinMask;
  private final double leastRadius;

  /** Takes the scenario's mask in degrees, for the sites that have none of their own. */
  public Tile(Sites sites, int[] siteIds, Ellipsoid shape, double maskDeg) {
    this.siteIds = siteIds;
    descriptions = new double[siteIds.length * SightBatch.SITE_SIZE];
    places = new double[siteIds.length * PLACE_SIZE];
    List<Vector3D> outward = new ArrayList<>();
    Vector3D sum = Vector3D.ZERO;
    double lowest = Math.PI / 2;
    double least = Double.POSITIVE_INFINITY;
    for (int k = 0; k < siteIds.length; k++) {
      int id = siteIds[k];
      double latitude = toRadians(sites.latDeg()[id]);
      double longitude = toRadians(sites.lonDeg()[id]);
      double mask = toRadians(Double.isNaN(sites.maskDeg()[id]) ? maskDeg : sites.maskDeg()[id]);
      Vector3D meridian = shape.toCartesian(latitude, 0, sites.heightM()[id]);
      SightBatch.describeSite(
          latitude, longitude, meridian.getX(), meridian.getZ(), mask, descriptions, k);
      double geocentric = FastMath.atan2(meridian.getZ(), meridian.getX());
      Vector3D direction = new Vector3D(longitude, geocentric);
      outward.add(direction);
      System.arraycopy(
          direction.scalarMultiply(meridian.getNorm()).toArray(), 0, places, k * PLACE_SIZE, 3);
      System.arraycopy(
          new Vector3D(longitude, latitude).toArray(), 0, places, k * PLACE_SIZE + 3, 3);
      double ground = 1 / (1 + Math.max(0, sites.heightM()[id]) / shape.equatorialRadius());
      places[k * PLACE_SIZE + SIN_DIP] = -Math.sqrt(1 - ground * ground);
      sum = sum.add(direction);
      lowest = Math.min(lowest, mask - Math.abs(latitude - geocentric));
      least = Math.min(least, meridian.getNorm());
    }
    directions = new TileDirections(outward);
    Vector3D centre = sum.getNorm() > 1e-6 ? sum.normalize() : Vector3D.PLUS_K;
    centreX = centre.getX();
    centreY = centre.getY();
    centreZ = centre.getZ();
    double cosine = 1;
    for (Vector3D direction : outward) {
      cosine = Math.min(cosine, direction.dotProduct(centre));
    }
    cosRadius = Math.max(-1, cosine);
    sinRadius = Math.sqrt(1 - cosRadius * cosRadius);
    lowest = Math.max(-Math.PI / 2, lowest - SLACK);
    cosMask = FastMath.cos(lowest);
    sinMask = FastMath.sin(lowest);
    leastRadius = least;
  }

  public int size() {
    return siteIds.length;
  }

  /** The id in the scenario of a site of this tile. */
  public int siteId(int site) {
    return siteIds[site];
  }

  /**
   * Whether a site of the tile may see the arc whose hull starts at {@code at}. If so, all that can
   * lie in {@code swath}.
   *
   * @param sinReach the sine of the largest angle from the nadir at which the satellite sees
   */
  boolean maySee(double[] hulls, int at, double sinReach, FootprintBound swath) {
    double ratio = leastRadius * hulls[at + ArcBounds.INVERSE_MAX_RADIUS];
    double cosLowest = cosMask;
    double sinLowest = sinMask;
    if (sinReach < ratio * cosMask) {
      // The edge of the sensor's field meets the ground above the mask.
      cosLowest = sinReach / ratio;
      sinLowest = Math.sqrt(1 - cosLowest * cosLowest);
    }
    // From radius r, the footprint's angular radius is acos(R cos(mask) / r) - mask.
    double q = ratio * cosLowest;
    double root = Math.sqrt(1 - q * q);
    double cosFoot = q * cosLowest + root * sinLowest;
    double sinFoot = root * cosLowest - q * sinLowest;
    double cosCap =
        cosFoot * hulls[at + ArcBounds.COS_CAP] - sinFoot * hulls[at + ArcBounds.SIN_CAP];
    double sinCap =
        sinFoot * hulls[at + ArcBounds.COS_CAP] + cosFoot * hulls[at + ArcBounds.SIN_CAP];
    double x = hulls[at + ArcBounds.AXIS];
    double y = hulls[at + ArcBounds.AXIS + 1];
    double z = hulls[at + ArcBounds.AXIS + 2];
    // A sum of angles that has passed half a turn takes in the whole sphere.
    boolean everywhere = sinCap <= 0;
    double cosReach = cosCap * cosRadius - sinCap * sinRadius;
    if (x * centreX + y * centreY + z * centreZ < cosReach - SLACK
        && !everywhere
        && sinCap * cosRadius + cosCap * sinRadius > 0) {
      return false;
    }
    if (Double.isNaN(cosCap)) {
      // A model that fails within an arc leaves no path to see.
      return false;
    }
    swath.axisX = (float) x;
    swath.axisY = (float) y;
    swath.axisZ = (float) z;
    swath.cosCap = (float) (everywhere ? -2 : cosCap - SLACK);
    swath.normalX = (float) hulls[at + ArcBounds.NORMAL];
    swath.normalY = (float) hulls[at + ArcBounds.NORMAL + 1];
    swath.normalZ = (float) hulls[at + ArcBounds.NORMAL + 2];
    swath.sinBand = (float) (cosFoot > 0 ? sinFoot + hulls[at + ArcBounds.SIN_BAND] + SLACK : 2);
    return true;
  }
}
