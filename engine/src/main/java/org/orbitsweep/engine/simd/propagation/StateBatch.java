package org.orbitsweep.engine.simd.propagation;

import org.orbitsweep.engine.simd.platform.Lanes;
import org.orbitsweep.engine.simd.platform.RowPool;

/**
 * Positions (m) and velocities (m/s) of a batch of satellites, one in each lane, as rows of a flat
 * array.
 */
public final class StateBatch {
  public static final int CAPACITY = Lanes.CAPACITY;

  /** The distance between rows. */
  public static final int ROW = Lanes.ROW;

  public static final int X = 0;
  public static final int Y = ROW;
  public static final int Z = 2 * ROW;
  public static final int VX = 3 * ROW;
  public static final int VY = 4 * ROW;
  public static final int VZ = 5 * ROW;

  // Scratch for RK4 under J2 alone: the residual accelerations k1 to k3, three rows each.
  static final int K1 = 6 * ROW;
  static final int K2 = 9 * ROW;
  static final int K3 = 12 * ROW;

  public final double[] rows;
  public final int size;

  public StateBatch(int size) {
    this(size, RowPool.FRESH);
  }

  public StateBatch(int size, RowPool pool) {
    if (size > CAPACITY) {
      throw new IllegalArgumentException("a block holds " + CAPACITY + " states, not " + size);
    }
    this.size = size;
    rows = pool.take(15 * ROW);
  }

  public void copyFrom(StateBatch other) {
    System.arraycopy(other.rows, 0, rows, 0, K1);
  }
}
