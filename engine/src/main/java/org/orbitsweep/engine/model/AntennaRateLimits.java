package org.orbitsweep.engine.model;

/** The fastest that an antenna turns about each axis, in radians a second. */
public record AntennaRateLimits(double azimuthRate, double elevationRate) {
  public static final AntennaRateLimits UNLIMITED =
      new AntennaRateLimits(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);
}
