package org.orbitsweep.engine.geodesy.gnss;

import org.orekit.utils.PVCoordinates;

/** One record of a satellite's orbit and clock. */
public sealed interface BroadcastEphemeris permits GpsEphemeris, GlonassEphemeris {
  GnssSystem system();

  /** The reference time of the ephemeris. */
  double epoch();

  /** The position and velocity of the satellite's antenna, Earth-fixed, in m and m/s. */
  PVCoordinates stateAt(double time);

  /**
   * The offset of the satellite's clock from its system's time, in seconds, with the relativistic
   * correction.
   */
  double clockAt(double time);

  /**
   * The group delay of the L1 code, in seconds: how much later it leaves than {@link #clockAt}
   * implies.
   */
  double groupDelay();

  /** The carrier of L1, in hertz. */
  double l1Frequency();

  /** The carrier of L2, in hertz. */
  double l2Frequency();
}
