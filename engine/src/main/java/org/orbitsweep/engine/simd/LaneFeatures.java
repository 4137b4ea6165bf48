package org.orbitsweep.engine.simd;

/** Four numbers for each lane that depend on its site alone, such as its position and a 1. */
public final class LaneFeatures {
  public static final int COUNT = 4;

  final double[] rows = new double[COUNT * SightBatch.ROW];

  public void set(int lane, double x, double y, double z, double w) {
    rows[lane] = x;
    rows[SightBatch.ROW + lane] = y;
    rows[2 * SightBatch.ROW + lane] = z;
    rows[3 * SightBatch.ROW + lane] = w;
  }
}
