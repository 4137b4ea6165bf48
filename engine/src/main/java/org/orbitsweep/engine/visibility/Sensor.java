package org.orbitsweep.engine.visibility;

import org.hipparchus.util.FastMath;

/**
 * A field of view. Its z axis points to the nadir, x along the Earth-fixed velocity made orthogonal
 * to z, and y to the right. Angles are in radians, and within a right angle of the nadir.
 */
public sealed interface Sensor {
  /** The most sensors that one satellite may carry. */
  int MOST = 32;

  /** Whether the nadir is the ellipsoid's normal, and not the direction to the Earth's centre. */
  boolean geodetic();

  /** The largest angle from the nadir at which the sensor sees. */
  double reach();

  /**
   * The cross-track angle of the field's left edge. Angles to the left of the track are negative.
   */
  double left();

  double right();

  /** The largest along-track angle at which the sensor sees, ahead or behind. */
  double along();

  /** A cone about the nadir, or a ring if its inner angle is not 0. */
  record Cone(double inner, double outer, boolean geodetic) implements Sensor {
    @Override
    public double reach() {
      return outer;
    }

    @Override
    public double along() {
      return outer;
    }

    @Override
    public double left() {
      return -outer;
    }

    @Override
    public double right() {
      return outer;
    }
  }

  /** Four planes: within ± {@code along} ahead, and between two cross-track angles. */
  record Rectangle(double along, double left, double right, boolean geodetic) implements Sensor {
    /**
     * The sphere over which Kolodyazhny, Posudevsky and Paltsev (2014) define a swath, in metres.
     */
    public static final double SWATH_SPHERE = 6_371_032;

    /**
     * The field of view that sees a width of ground at the nadir from an altitude, both in metres.
     */
    public static double fieldOfView(double width, double altitude) {
      double half = width / (2 * SWATH_SPHERE);
      return 2
          * FastMath.atan2(
              SWATH_SPHERE * FastMath.sin(half),
              SWATH_SPHERE * (1 - FastMath.cos(half)) + altitude);
    }

    /** The region that a square field of view sweeps as it rolls between two angles. */
    public static Rectangle rolling(
        double field, double leastRoll, double greatestRoll, boolean geodetic) {
      return new Rectangle(
          field / 2,
          Math.max(-Math.PI / 2, leastRoll - field / 2),
          Math.min(Math.PI / 2, greatestRoll + field / 2),
          geodetic);
    }

    @Override
    public double reach() {
      return FastMath.atan(
          FastMath.hypot(FastMath.tan(along), FastMath.tan(Math.max(-left, right))));
    }
  }
}
