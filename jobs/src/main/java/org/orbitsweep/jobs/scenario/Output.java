package org.orbitsweep.jobs.scenario;

import java.util.Locale;

/** The tables that a scenario can ask for. */
public enum Output {
  PASSES,
  COVERAGE,
  ELEVATION,
  TRACKS,
  DOP,
  EPHEMERIS,
  ECLIPSES,
  SWATHS,
  ENSEMBLE_PASSES;

  public String table() {
    return name().toLowerCase(Locale.ROOT);
  }

  public boolean needsSites() {
    return this != EPHEMERIS && this != ECLIPSES && this != SWATHS;
  }

  boolean suits(boolean ensemble) {
    return this == TRACKS || (this == ENSEMBLE_PASSES) == ensemble;
  }
}
