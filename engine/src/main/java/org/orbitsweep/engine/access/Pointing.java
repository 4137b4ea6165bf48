package org.orbitsweep.engine.access;

import org.orbitsweep.engine.simd.AngleKernel;

/**
 * How an antenna must move to follow a line of sight, given east, north and up with their first and
 * second derivatives. Units are metres, radians and seconds.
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
    return AngleKernel.atan2(h, level());
  }

  public double range() {
    return Math.sqrt(levelSquared() + h * h);
  }

  public double rangeRate() {
    return (spreading() + h * h1) / range();
  }

  public double azimuthRate() {
    return (n * e1 - e * n1) / levelSquared();
  }

  public double azimuthAcceleration() {
    return (n * e2 - e * n2 - 2 * azimuthRate() * spreading()) / levelSquared();
  }

  public double elevationRate() {
    return (levelSquared() * h1 - h * spreading()) / (level() * (levelSquared() + h * h));
  }

  public double elevationAcceleration() {
    double level = level();
    double turning = azimuthRate();
    double levelAcceleration = (e * e2 + n * n2) / level + level * turning * turning;
    return (level * h2 - h * levelAcceleration - 2 * elevationRate() * (spreading() + h * h1))
        / (levelSquared() + h * h);
  }

  /** About how many seconds the line of sight needs to turn by a radian, or to double its range. */
  public double changeTime() {
    double across = e1 * e1 + n1 * n1 + level() * (Math.abs(e2) + Math.abs(n2));
    double rangeSquared = levelSquared() + h * h;
    return Math.sqrt(
        levelSquared() * rangeSquared / (across * rangeSquared + h1 * h1 * levelSquared()));
  }

  /** A square millimetre is added, so that the zenith itself has finite rates. */
  private double levelSquared() {
    return e * e + n * n + 1e-6;
  }

  private double level() {
    return Math.sqrt(levelSquared());
  }

  private double spreading() {
    return e * e1 + n * n1;
  }
}
