package org.orbitsweep.engine.earth;

import java.io.Serializable;
import java.util.Arrays;

/** The Earth's gravity as fully normalised spherical harmonics in ITRF, in SI units. */
public final class GravityField implements Serializable {
  public static final int MAX_DEGREE = 360;

  private final double gm;
  private final double radius;
  private final int order;
  private final double[][] cosines;
  private final double[][] sines;

  /**
   * Creates a field from triangular arrays of coefficients, indexed by degree and then by order.
   */
  public GravityField(double gm, double radius, double[][] cosines, double[][] sines) {
    this(gm, radius, cosines.length - 1, cosines, sines);
  }

  private GravityField(double gm, double radius, int order, double[][] cosines, double[][] sines) {
    this.gm = gm;
    this.radius = radius;
    this.order = order;
    this.cosines = cosines;
    this.sines = sines;
  }

  /** The terms up to a degree and an order, neither above this field's. */
  public GravityField truncated(int toDegree, int toOrder) {
    return new GravityField(
        gm,
        radius,
        toOrder,
        Arrays.copyOf(cosines, toDegree + 1),
        Arrays.copyOf(sines, toDegree + 1));
  }

  public double gm() {
    return gm;
  }

  public double radius() {
    return radius;
  }

  public int degree() {
    return cosines.length - 1;
  }

  public int order() {
    return order;
  }

  public double cosine(int n, int m) {
    return m > order ? 0 : cosines[n][m];
  }

  public double sine(int n, int m) {
    return m > order ? 0 : sines[n][m];
  }
}
