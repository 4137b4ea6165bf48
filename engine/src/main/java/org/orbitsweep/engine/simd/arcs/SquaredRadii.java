package org.orbitsweep.engine.simd.arcs;

/**
 * The layout of an arc's squared distance from the Earth's centre, as a polynomial of degree 6 in
 * m², and the limits within which the near-circular kernel can solve the arc.
 */
public final class SquaredRadii {
  /** The coefficients come first, from the constant on. */
  public static final int TERMS = 7;

  /** A bound on the change from the constant term, or infinity if the arc is not admitted. */
  public static final int VARIATION = TERMS;

  public static final int SIZE = TERMS + 1;

  // The range of squared radii that is admitted, in m². Higher up, the Earth's rotation
  // bends the ground track too much.
  static final double LEAST = 6_600e3 * 6_600e3;
  static final double GREATEST = 8_400e3 * 8_400e3;
  static final double GROUND = 6_378e3 * 6_378e3;

  /**
   * The most that the altitude may change from the arc's middle to an end, as a share of the
   * altitude.
   */
  static final double GREATEST_CHANGE = 0.025;

  /** The most that the radius may accelerate, as a share of the acceleration along a circle. */
  static final double GREATEST_ACCELERATION = 0.05;

  // The term of degree 7 is divided between the degrees 3 and 5, and the term of degree 8 between 4
  // and 6, so that the arc's ends keep their values. These are the shares of the lower degrees.
  // Doing so, and dropping the degrees 9 and 10, changes the altitude by about 1 cm at most.
  static final double SEVENTH_IN_THIRD = -0.65;
  static final double EIGHTH_IN_FOURTH = -0.7;

  private SquaredRadii() {}

  /**
   * A lower bound on a near-circular arc's radius, in metres. It allows 1 m for the terms above
   * degree 6.
   */
  public static double leastRadius(double[] radii, int arc) {
    double square = radii[arc * SIZE];
    for (int power = 1; power < TERMS; power++) {
      square -= Math.abs(radii[arc * SIZE + power]);
    }
    return Math.sqrt(square) - 1;
  }

  /** Whether an arc is low and near enough to a circle. */
  public static boolean isNearCircular(double[] radii, int arc) {
    return radii[arc * SIZE + VARIATION] < Double.POSITIVE_INFINITY;
  }
}
