package org.orbitsweep.engine.access;

import org.orbitsweep.engine.simd.angles.AngleKernel;

/**
 * How an antenna must move to follow a line of sight, given its east (e), north (n) and up (h)
 * components with their first and second derivatives. Units are metres, radians and seconds.
 */
public record Pointing(
    double e,
    double n,
    double h,
    double e1,
    double n1,
    double h1,
    double e2,
    double n2,
    double h2) {

  /** From north through east, within ±π. */
  public double azimuth() {
    return AngleKernel.atan2(e, n);
  }

  public double elevation() {
    return AngleKernel.atan2(h, horizontal());
  }

  public double range() {
    return Math.sqrt(horizontalSquared() + h * h);
  }

  public double rangeRate() {
    return (horizontalDot() + h * h1) / range();
  }

  public double azimuthRate() {
    return (n * e1 - e * n1) / horizontalSquared();
  }

  public double azimuthAcceleration() {
    return (n * e2 - e * n2 - 2 * azimuthRate() * horizontalDot()) / horizontalSquared();
  }

  public double elevationRate() {
    return (horizontalSquared() * h1 - h * horizontalDot())
        / (horizontal() * (horizontalSquared() + h * h));
  }

  public double elevationAcceleration() {
    double horizontal = horizontal();
    double turning = azimuthRate();
    double horizontalAcceleration = (e * e2 + n * n2) / horizontal + horizontal * turning * turning;
    return (horizontal * h2
            - h * horizontalAcceleration
            - 2 * elevationRate() * (horizontalDot() + h * h1))
        / (horizontalSquared() + h * h);
  }

  /** About how many seconds the line of sight needs to turn by a radian, or to double its range. */
  public double changeTime() {
    double across = e1 * e1 + n1 * n1 + horizontal() * (Math.abs(e2) + Math.abs(n2));
    double rangeSquared = horizontalSquared() + h * h;
    return Math.sqrt(
        horizontalSquared()
            * rangeSquared
            / (across * rangeSquared + h1 * h1 * horizontalSquared()));
  }

  /** A square millimetre is added, so that the zenith itself has finite rates. */
  private double horizontalSquared() {
    return e * e + n * n + 1e-6;
  }

  private double horizontal() {
    return Math.sqrt(horizontalSquared());
  }

  /** The horizontal distance × its rate. */
  private double horizontalDot() {
    return e * e1 + n * n1;
  }
}
