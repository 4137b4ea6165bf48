package org.orbitsweep.jobs.scenario;

import java.util.Locale;

/** The tables that a scenario can ask for. */
public enum Output {
  PASSES,
  COVERAGE,
  ELEVATION,
  EPHEMERIS;

  public String table() {
    return name().toLowerCase(Locale.ROOT);
  }

  public boolean needsSites() {
    return this != EPHEMERIS;
  }
}
