package org.orbitsweep.engine.simd;

/**
 * The squared distance from the Earth's centre along some arcs, as polynomials in m², for those
 * that {@link NearCircularKernel} can solve.
 */
public final class SquaredRadii {
  /** The terms that are kept: the powers from 1 to 6. */
  static final int TERMS = 6;

  // In metres. Higher up, the Earth's turn bends the ground track too much.
  private static final double LEAST_RADIUS = 6_600e3;
  private static final double GREATEST_RADIUS = 8_400e3;
  private static final double EARTH_RADIUS = 6_378e3;

  /**
   * The most that the altitude may change from the arc's middle to an end, as a share of itself.
   */
  private static final double GREATEST_CHANGE = 0.025;

  /** The most that the radius may accelerate, as a share of the acceleration along a circle. */
  private static final double GREATEST_ACCELERATION = 0.05;

  final double[] terms = new double[TERMS * SightBatch.CAPACITY];

  /** The terms of the arc that was measured last. */
  private final double[] latest = new double[TERMS];

  /**
   * Measures an arc, and tells whether it is low and near enough to a circle.
   *
   * @param at where its coefficients start in {@code arcs}
   */
  public boolean measure(double[] arcs, int at) {
    double square = dot(arcs, at, at);
    if (!(square > LEAST_RADIUS * LEAST_RADIUS && square < GREATEST_RADIUS * GREATEST_RADIUS)) {
      return false;
    }
    int r1 = at + 3;
    int r2 = at + 6;
    int r3 = at + 9;
    int r4 = at + 12;
    int r5 = at + 15;
    double travelSquared = dot(arcs, r1, r1);
    // The powers 7 and 8 are folded into lower ones that agree with them at the ends. That and the
    // powers 9 and 10 change the altitude by about a centimetre at most.
    double seventh = 2 * (dot(arcs, r2, r5) + dot(arcs, r3, r4));
    double eighth = 2 * dot(arcs, r3, r5) + dot(arcs, r4, r4);
    latest[0] = 2 * dot(arcs, at, r1);
    latest[1] = 2 * dot(arcs, at, r2) + travelSquared;
    latest[2] = 2 * (dot(arcs, at, r3) + dot(arcs, r1, r2)) - 0.65 * seventh;
    latest[3] = 2 * (dot(arcs, at, r4) + dot(arcs, r1, r3)) + dot(arcs, r2, r2) - 0.7 * eighth;
    latest[4] = 2 * (dot(arcs, at, r5) + dot(arcs, r1, r4) + dot(arcs, r2, r3)) + 1.65 * seventh;
    latest[5] = 2 * (dot(arcs, r1, r5) + dot(arcs, r2, r4)) + dot(arcs, r3, r3) + 1.7 * eighth;
    double bend = Math.abs(latest[1]) + 3 * Math.abs(latest[2]) + 6 * Math.abs(latest[3]);
    return Math.abs(latest[0]) + bend < GREATEST_CHANGE * (square - EARTH_RADIUS * EARTH_RADIUS)
        && bend < GREATEST_ACCELERATION * travelSquared;
  }

  /** Keeps the arc that was measured last, as that of a run of lanes. */
  public void keep(int run) {
    System.arraycopy(latest, 0, terms, run * TERMS, TERMS);
  }

  private static double dot(double[] arcs, int a, int b) {
    return FusedMultiplyAdd.fma(
        arcs[a],
        arcs[b],
        FusedMultiplyAdd.fma(arcs[a + 1], arcs[b + 1], arcs[a + 2] * arcs[b + 2]));
  }
}
