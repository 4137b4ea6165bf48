package org.orbitsweep.engine.ensemble;

/** The fastest that an antenna turns about each axis, in radians a second. */
public record Antenna(double azimuthRate, double elevationRate) {
  public static final Antenna UNLIMITED =
      new Antenna(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);
}
