package org.orbitsweep.engine.orbitdesign;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.util.FastMath;
import org.orbitsweep.engine.earth.EarthGravity;
import org.orbitsweep.engine.earth.NrlmsiseAtmosphere;

/**
 * Holds a circular orbit within a band of altitude about its own, by raising it from the bottom of
 * the band to the top. Lengths are in metres and times in seconds.
 *
 * @param decayRate the altitude lost in a second
 */
public record AltitudeMaintenance(CircularOrbit orbit, double band, double decayRate, double span) {
  private static final int DENSITY_SAMPLES = 2000;

  /** The altitude at a time. A burn gives two points at the same time. */
  public record ProfilePoint(double time, double altitude, int burns) {}

  /**
   * The altitude that drag takes in a second, in air at rest.
   *
   * @param ballistic the drag coefficient × the area / the mass, in m²/kg
   */
  public static double decayRate(CircularOrbit orbit, double density, double ballistic) {
    return density
        * ballistic
        * Math.sqrt(EarthGravity.GM * (EarthGravity.RADIUS + orbit.altitude()));
  }

  /** The density along the ground track, in kg/m³, averaged over a span. */
  public static double meanDensity(CircularOrbit orbit, NrlmsiseAtmosphere air, double span) {
    // Sample times spaced by the golden ratio cover all phases of the orbit and of the day
    // evenly, without aliasing.
    return IntStream.range(0, DENSITY_SAMPLES)
        .mapToDouble(k -> k * 0.6180339887498949 % 1 * span)
        .map(
            t ->
                air.density(
                    orbit
                        .subSatellitePoint(t)
                        .scalarMultiply(EarthGravity.RADIUS + orbit.altitude()),
                    t))
        .average()
        .orElseThrow();
  }

  /** The number of orbit raises: the total decay divided by the band's height, rounded up. */
  public long burns() {
    return (long) Math.ceil(decayRate * span / band - 1e-9);
  }

  /** Both halves of a Hohmann transfer across the band, in m/s. */
  public double deltaVPerBurn() {
    return orbit.elements().meanMotion() * band / 2;
  }

  public double deltaV() {
    return burns() * deltaVPerBurn();
  }

  /** The propellant for all burns by the rocket equation, from the mass before the first burn. */
  public double propellant(double mass, double exhaustVelocity) {
    return -mass * FastMath.expm1(-deltaV() / exhaustVelocity);
  }

  /** The corners of the altitude's sawtooth. It starts at the bottom, with the first burn. */
  public List<ProfilePoint> profile() {
    double top = orbit.altitude() + band / 2;
    double cycle = band / decayRate;
    List<ProfilePoint> points = new ArrayList<>(List.of(new ProfilePoint(0, top - band, 0)));
    for (int burn = 1; burn <= burns(); burn++) {
      double start = (burn - 1) * cycle;
      double end = Math.min(span, start + cycle);
      points.add(new ProfilePoint(start, top, burn));
      points.add(new ProfilePoint(end, top - decayRate * (end - start), burn));
    }
    return points;
  }
}
