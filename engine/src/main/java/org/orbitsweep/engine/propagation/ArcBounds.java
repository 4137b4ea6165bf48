package org.orbitsweep.engine.propagation;

import org.hipparchus.geometry.euclidean.threed.Vector3D;

/**
 * Bounds that hold an arc for certain, as seen from the Earth's centre: a greatest radius, a
 * spherical cap about the arc's middle, and a band about the plane of its position and velocity
 * there. The pass search skips the sites that cannot see into them. Directions are in ITRF.
 */
public final class ArcBounds {
  /** The unit vector to the arc's middle. */
  public static final int AXIS = 0;

  /** The unit normal of the band's plane. */
  public static final int NORMAL = 3;

  /** The reciprocal of the greatest radius in metres. */
  public static final int INVERSE_MAX_RADIUS = 6;

  // The cosine and the sine of the cap's angular radius, and the sine of the band's half width.
  public static final int COS_CAP = 7;
  public static final int SIN_CAP = 8;
  public static final int SIN_BAND = 9;

  public static final int SIZE = 10;

  private ArcBounds() {}

  /**
   * Resolves the arc's terms into radial, along-track and cross-track parts at its middle. No power
   * of the argument exceeds 1, so the sum of the terms' magnitudes bounds each part.
   */
  static void enclose(double[] arcs, int arc, double[] bounds, int at) {
    double x = arcs[arc];
    double y = arcs[arc + 1];
    double z = arcs[arc + 2];
    double nx = y * arcs[arc + 5] - z * arcs[arc + 4];
    double ny = z * arcs[arc + 3] - x * arcs[arc + 5];
    double nz = x * arcs[arc + 4] - y * arcs[arc + 3];
    double radius = norm(x, y, z);
    double momentum = norm(nx, ny, nz);
    if (momentum < radius) {
      // It moves across the sky by under a metre, as a geostationary satellite does, so any plane
      // will do.
      Vector3D any = new Vector3D(x, y, z).orthogonal();
      nx = any.getX();
      ny = any.getY();
      nz = any.getZ();
      momentum = 1;
    }
    double perProduct = 1 / (radius * momentum);
    double ax = x * momentum * perProduct;
    double ay = y * momentum * perProduct;
    double az = z * momentum * perProduct;
    nx *= radius * perProduct;
    ny *= radius * perProduct;
    nz *= radius * perProduct;
    double tx = ny * az - nz * ay;
    double ty = nz * ax - nx * az;
    double tz = nx * ay - ny * ax;

    double radial1 = dot(arcs, arc + 3, ax, ay, az);
    double radial2 = dot(arcs, arc + 6, ax, ay, az);
    double along1 = dot(arcs, arc + 3, tx, ty, tz);
    double along2 = dot(arcs, arc + 6, tx, ty, tz);
    double radialRest = higherTerms(arcs, arc, ax, ay, az);
    double alongRest = Math.abs(along2) + higherTerms(arcs, arc, tx, ty, tz);
    double radial = Math.abs(radial1) + Math.abs(radial2) + radialRest;
    double along = Math.abs(along1) + alongRest;
    double cross =
        Math.abs(dot(arcs, arc + 3, nx, ny, nz))
            + Math.abs(dot(arcs, arc + 6, nx, ny, nz))
            + higherTerms(arcs, arc, nx, ny, nz);

    // On a circular orbit the two second-order terms of the squared radius cancel.
    double secondOrder = 2 * radius * radial2 + along1 * along1;
    double greatestSquare =
        radius * (radius + 2 * (Math.abs(radial1) + radialRest))
            + (secondOrder + Math.abs(secondOrder)) / 2
            + radial * radial
            + alongRest * (along + Math.abs(along1))
            + cross * cross;
    double least = radius - radial;
    double offAxisSquared = along * along + cross * cross;
    double perSlant = 1 / Math.sqrt(least * least + offAxisSquared);
    bounds[at + AXIS] = ax;
    bounds[at + AXIS + 1] = ay;
    bounds[at + AXIS + 2] = az;
    bounds[at + NORMAL] = nx;
    bounds[at + NORMAL + 1] = ny;
    bounds[at + NORMAL + 2] = nz;
    bounds[at + INVERSE_MAX_RADIUS] = 1 / Math.sqrt(greatestSquare);
    bounds[at + COS_CAP] = least > 0 ? least * perSlant : -1;
    bounds[at + SIN_CAP] = least > 0 ? Math.sqrt(offAxisSquared) * perSlant : 0;
    bounds[at + SIN_BAND] = least > cross ? cross / least : 1;
  }

  /** The magnitudes of the terms of degree 3 to 5 in a direction, summed. */
  private static double higherTerms(double[] arcs, int arc, double x, double y, double z) {
    return Math.abs(dot(arcs, arc + 9, x, y, z))
        + Math.abs(dot(arcs, arc + 12, x, y, z))
        + Math.abs(dot(arcs, arc + 15, x, y, z));
  }

  private static double dot(double[] arcs, int term, double x, double y, double z) {
    return arcs[term] * x + arcs[term + 1] * y + arcs[term + 2] * z;
  }

  private static double norm(double x, double y, double z) {
    return Math.sqrt(x * x + y * y + z * z);
  }
}
