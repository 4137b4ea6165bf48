package org.orbitsweep.engine.analysis.imaging.planner;

/**
 * Counts a search's work, in units of about the time to compute one line of sight. The search is
 * timed by this count and by no clock, so that its plan is the same on every machine.
 */
final class WorkCount {
  private long done;

  void add(int units) {
    done += units;
  }

  long done() {
    return done;
  }
}
