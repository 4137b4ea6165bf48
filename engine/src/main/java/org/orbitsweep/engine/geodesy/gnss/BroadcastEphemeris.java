package org.orbitsweep.engine.geodesy.gnss;

import org.orekit.utils.PVCoordinates;

/** One record of a satellite's orbit and clock. */
public sealed interface BroadcastEphemeris permits GpsEphemeris, GlonassEphemeris {
  GnssSystem system();

  /** The time about which the orbit holds. */
  double epoch();

  /** The antenna's position and velocity, in the turning frame. */
  PVCoordinates stateAt(double time);

  /** The satellite's clock less its system's time, in seconds, with relativity's share. */
  double clockAt(double time);

  /** How much later than {@link #clockAt} implies the L1 code leaves, in seconds. */
  double groupDelay();

  /** The carrier of L1, in hertz. */
  double l1Frequency();

  /** The carrier of L2, in hertz. */
  double l2Frequency();
}
