package org.orbitsweep.engine.simd.formula;

/** Small formulas that several kernels share. */
@Formula
public final class Arithmetic {
  private Arithmetic() {}

  /** 2x, by an addition, which needs no register for the 2. */
  public static double twice(double x) {
    return x + x;
  }

  /** Quicker than min and max, which must mind the sign of zero. NaN stays NaN. */
  public static double clamp(double x, double least, double most) {
    return x > most ? most : x < least ? least : x;
  }
}
