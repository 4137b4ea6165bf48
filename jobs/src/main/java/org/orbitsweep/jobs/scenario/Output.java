package org.orbitsweep.jobs.scenario;

/** The tables that a scenario can ask for. */
public enum Output {
  PASSES,
  COVERAGE,
  ELEVATION,
  EPHEMERIS
}
