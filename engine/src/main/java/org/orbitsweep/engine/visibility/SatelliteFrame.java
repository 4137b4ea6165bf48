package org.orbitsweep.engine.visibility;

import static org.orbitsweep.engine.simd.platform.FusedMultiplyAdd.fma;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orbitsweep.engine.earth.Ellipsoid;
import org.orbitsweep.engine.propagation.Arcs;
import org.orbitsweep.engine.simd.arcs.ArcBounds;
import org.orbitsweep.engine.simd.passes.SightBatch;

/**
 * A satellite at a point of an arc: its Earth-fixed position and its sensors' axes. An instance is
 * mutable, and is reused from point to point.
 */
public final class SatelliteFrame {
  /** In scalar code, an interval or a gap that is shorter than this may be missed. */
  static final double RESOLUTION_MICROS = 10_000;

  private final Ellipsoid shape;
  private double[] bounds = new double[0];
  private int normal;
  private double[] arcs = new double[0];
  private int arc;
  private double middle;
  private double half;

  // The position in metres.
  double x;
  double y;
  double z;

  // The unit vectors to the nadir, ahead and to the right.

  double downX;
  double downY;
  double downZ;
  double aheadX;
  double aheadY;
  double aheadZ;
  double rightX;
  double rightY;
  double rightZ;

  public SatelliteFrame(Ellipsoid shape) {
    this.shape = shape;
  }

  public void enter(Arcs all, int index) {
    arcs = all.coefficients();
    arc = index * Arcs.COEFFICIENTS;
    bounds = all.bounds();
    normal = index * ArcBounds.SIZE + ArcBounds.NORMAL;
    middle = all.middle(index);
    half = all.half(index);
  }

  /** Microseconds since the window's start at an argument of the arc. */
  public double micros(double u) {
    return middle + half * u;
  }

  public double argument(double micros) {
    return (micros - middle) / half;
  }

  /** {@link #RESOLUTION_MICROS} as a length of the argument. */
  public double resolution() {
    return RESOLUTION_MICROS / half;
  }

  public SatelliteFrame moveTo(double u) {
    x = component(0, u);
    y = component(1, u);
    z = component(2, u);
    return this;
  }

  public Vector3D position() {
    return new Vector3D(x, y, z);
  }

  /** The Earth-fixed velocity, in metres a second. */
  public Vector3D velocity(double u) {
    return new Vector3D(rate(0, u), rate(1, u), rate(2, u)).scalarMultiply(1e6 / half);
  }

  /** Sets the nadir. One round of Bowring's (1976) method gives the normal to 1e-8. */
  void lookDown(boolean geodetic) {
    double level = 1;
    double north = z;
    if (geodetic && shape.flattening() > 0) {
      double ratio = 1 - shape.flattening();
      double focus = shape.equatorialRadius() * (1 - ratio * ratio);
      double perNorm = 1 / Math.sqrt(ratio * ratio * (x * x + y * y) + z * z);
      double cube = perNorm * perNorm * perNorm;
      north += focus / ratio * z * z * z * cube;
      level -= focus * ratio * ratio * ratio * (x * x + y * y) * cube;
    }
    double scale = -1 / Math.sqrt(level * level * (x * x + y * y) + north * north);
    downX = scale * level * x;
    downY = scale * level * y;
    downZ = scale * north;
  }

  /**
   * Sets the other two axes by the Earth-fixed velocity, once the nadir is set. A satellite at rest
   * over the ground faces east.
   */
  void lookAhead(double u) {
    lookAlong(rate(0, u) - 1e-15 * y, rate(1, u) + 1e-15 * x, rate(2, u));
  }

  /** Sets the other two axes by the plane of the arc, once the nadir is set. */
  void lookAlongArc() {
    double nx = bounds[normal];
    double ny = bounds[normal + 1];
    double nz = bounds[normal + 2];
    lookAlong(ny * z - nz * y, nz * x - nx * z, nx * y - ny * x);
  }

  private void lookAlong(double vx, double vy, double vz) {
    double sink = vx * downX + vy * downY + vz * downZ;
    vx -= sink * downX;
    vy -= sink * downY;
    vz -= sink * downZ;
    double scale = 1 / Math.sqrt(vx * vx + vy * vy + vz * vz);
    aheadX = scale * vx;
    aheadY = scale * vy;
    aheadZ = scale * vz;
    rightX = downY * aheadZ - downZ * aheadY;
    rightY = downZ * aheadX - downX * aheadZ;
    rightZ = downX * aheadY - downY * aheadX;
  }

  private double component(int axis, double u) {
    double value = arcs[arc + 3 * SightBatch.DEGREE + axis];
    for (int power = SightBatch.DEGREE - 1; power >= 0; power--) {
      value = fma(value, u, arcs[arc + 3 * power + axis]);
    }
    return value;
  }

  /** A component of the Earth-fixed velocity, in metres for each unit of the argument. */
  double rate(int axis, double u) {
    double value = 0;
    for (int power = SightBatch.DEGREE; power >= 1; power--) {
      value = fma(value, u, power * arcs[arc + 3 * power + axis]);
    }
    return value;
  }
}
