package org.orbitsweep.engine.earth;

/** The frames in which an orbit may be given. Those "of date" are frozen at its epoch. */
public enum InertialFrame {
  GCRF,
  EME2000,
  /** The true equator and equinox of date. */
  TOD,
  /** The true equator and mean equinox of date, as SGP4 uses it. */
  TEME
}
