package org.orbitsweep.engine.propagation;

import org.hipparchus.geometry.euclidean.threed.Vector3D;

/**
 * Bounds that hold an arc for certain, as seen from the Earth's centre: a radius, a cap about its
 * middle, and a band about the plane that it starts out in from there.
 */
public final class ArcBounds {
  /** The unit vector to the arc's middle. */
  public static final int AXIS = 0;

  /** The unit normal of the band's plane. */
  public static final int NORMAL = 3;

  /** The reciprocal of the greatest radius. */
  public static final int INVERSE_MAX_RADIUS = 6;

  public static final int COS_CAP = 7;
  public static final int SIN_CAP = 8;
  public static final int SIN_BAND = 9;
  public static final int SIZE = 10;

  private ArcBounds() {}

  /** No power of the argument exceeds 1, so the sum of the terms' sizes bounds a polynomial. */
  static void enclose(double[] arcs, int arc, double[] hulls, int at) {
    double radius = norm(arcs[arc], arcs[arc + 1], arcs[arc + 2]);
    double ax = arcs[arc] / radius;
    double ay = arcs[arc + 1] / radius;
    double az = arcs[arc + 2] / radius;
    double nx = ay * arcs[arc + 5] - az * arcs[arc + 4];
    double ny = az * arcs[arc + 3] - ax * arcs[arc + 5];
    double nz = ax * arcs[arc + 4] - ay * arcs[arc + 3];
    if (norm(nx, ny, nz) < 1) {
      // It hangs still, so any plane through it will do.
      Vector3D any = new Vector3D(ax, ay, az).orthogonal();
      nx = any.getX();
      ny = any.getY();
      nz = any.getZ();
    }
    double perLength = 1 / norm(nx, ny, nz);
    nx *= perLength;
    ny *= perLength;
    nz *= perLength;
    double tx = ny * az - nz * ay;
    double ty = nz * ax - nx * az;
    double tz = nx * ay - ny * ax;

    double out1 = along(arcs, arc + 3, ax, ay, az);
    double out2 = along(arcs, arc + 6, ax, ay, az);
    double on1 = along(arcs, arc + 3, tx, ty, tz);
    double on2 = along(arcs, arc + 6, tx, ty, tz);
    double aside =
        Math.abs(along(arcs, arc + 3, nx, ny, nz)) + Math.abs(along(arcs, arc + 6, nx, ny, nz));
    double outRest = 0;
    double onRest = 0;
    for (int term = arc + 9; term < arc + Arcs.COEFFICIENTS; term += 3) {
      outRest += Math.abs(along(arcs, term, ax, ay, az));
      onRest += Math.abs(along(arcs, term, tx, ty, tz));
      aside += Math.abs(along(arcs, term, nx, ny, nz));
    }
    double outward = Math.abs(out1) + Math.abs(out2) + outRest;
    double onRemainder = Math.abs(on2) + onRest;
    double onward = Math.abs(on1) + onRemainder;
    // On a round orbit the two second-order terms of the squared radius cancel.
    double square =
        radius * (radius + 2 * (Math.abs(out1) + outRest))
            + Math.max(0, 2 * radius * out2 + on1 * on1)
            + outward * outward
            + onRemainder * (onward + Math.abs(on1))
            + aside * aside;
    double least = radius - outward;
    double across = Math.sqrt(onward * onward + aside * aside);
    double perSlant = 1 / Math.sqrt(least * least + across * across);

    hulls[at + AXIS] = ax;
    hulls[at + AXIS + 1] = ay;
    hulls[at + AXIS + 2] = az;
    hulls[at + NORMAL] = nx;
    hulls[at + NORMAL + 1] = ny;
    hulls[at + NORMAL + 2] = nz;
    hulls[at + INVERSE_MAX_RADIUS] = 1 / Math.sqrt(square);
    hulls[at + COS_CAP] = least > 0 ? least * perSlant : -1;
    hulls[at + SIN_CAP] = least > 0 ? across * perSlant : 0;
    hulls[at + SIN_BAND] = least > aside ? aside / least : 1;
  }

  private static double along(double[] arcs, int term, double x, double y, double z) {
    return arcs[term] * x + arcs[term + 1] * y + arcs[term + 2] * z;
  }

  private static double norm(double x, double y, double z) {
    return Math.sqrt(x * x + y * y + z * z);
  }
}
