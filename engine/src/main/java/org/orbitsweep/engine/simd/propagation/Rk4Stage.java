package org.orbitsweep.engine.simd.propagation;

import static org.orbitsweep.engine.simd.propagation.StateBatch.ROW;

/**
 * Where forces meet the integrator: the trial states of one RK4 stage, in the rows of a {@link
 * StateBatch}, and the sum of the accelerations at those states. These rows and the {@link
 * StateBatch} fit in the L1 cache together.
 */
public final class Rk4Stage {
  /** Cd × area / mass of each lane, in m²/kg. */
  public static final int DRAG_AREA = 6 * ROW;

  /** Reflectivity × area / mass of each lane, in m²/kg. */
  public static final int LIGHT_AREA = 7 * ROW;

  // Each acceleration takes three rows.
  static final int A1 = 8 * ROW;
  static final int A2 = 11 * ROW;
  static final int A3 = 14 * ROW;
  static final int A4 = 17 * ROW;

  // The distance from the Earth's centre and its reciprocal, which the central term leaves for
  // the other forces.
  static final int DISTANCE = 20 * ROW;
  static final int PER_DISTANCE = 21 * ROW;

  public final double[] rows = new double[22 * ROW];
  public final int size;
  int sum = A1;

  public Rk4Stage(int size) {
    this.size = size;
  }

  /**
   * Whether this is the third stage, which is at the time of the second, and differs from it by a
   * kick that is almost all vertical.
   */
  boolean isOverSameGround() {
    return sum == A3;
  }

  /** The first of the three rows of the acceleration that is being summed, in m/s². */
  public int sum() {
    return sum;
  }
}
