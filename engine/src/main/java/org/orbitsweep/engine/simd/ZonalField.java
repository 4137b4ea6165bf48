package org.orbitsweep.engine.simd;

/** Gravity that is symmetric about a pole, in SI units. */
public final class ZonalField {
  final double gm;
  final double radius;
  final double[] j;
  final double poleX;
  final double poleY;
  final double poleZ;

  /** 1.5 J2 R². */
  final double oblateness;

  /**
   * Takes the pole as a unit vector in the frame of the states.
   *
   * @param j the unnormalised coefficients, indexed by degree; those of degree 0 and 1 are not read
   */
  public ZonalField(
      double gm, double radius, double[] j, double poleX, double poleY, double poleZ) {
    this.gm = gm;
    this.radius = radius;
    this.j = j;
    this.poleX = poleX;
    this.poleY = poleY;
    this.poleZ = poleZ;
    this.oblateness = j.length > 2 ? 1.5 * j[2] * radius * radius : 0;
  }

  int degree() {
    return j.length - 1;
  }
}
