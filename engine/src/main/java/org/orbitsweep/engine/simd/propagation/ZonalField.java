package org.orbitsweep.engine.simd.propagation;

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

  // The central term and J2 in the fewest operations. With q = −2.5/r², c = scaledGm q² r and
  // n = r · axis, the acceleration is c q ((bulge + n² q) r + n axis) − c r.
  final double scaledGm;
  final double bulge;
  final double axisX;
  final double axisY;
  final double axisZ;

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
    scaledGm = gm / 6.25;
    bulge = 0.4 * oblateness;
    double scale = Math.sqrt(2 * bulge);
    axisX = scale * poleX;
    axisY = scale * poleY;
    axisZ = scale * poleZ;
  }

  int degree() {
    return j.length - 1;
  }
}
