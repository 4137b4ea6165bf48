package org.orbitsweep.engine.simd.platform;

/** Multiply-add for scalar code. */
public final class FusedMultiplyAdd {
  private FusedMultiplyAdd() {}

  /**
   * a × b + c, rounded once if the processor has FMA. Without FMA, {@link Math#fma} is very slow.
   */
  public static double fma(double a, double b, double c) {
    return Platform.HAS_FMA ? Math.fma(a, b, c) : a * b + c;
  }
}
