package org.orbitsweep.engine.analysis.passes;

/** Where a satellite is seen at the start of a pass, at its highest, and at its end. */
public record PassGeometry(Sighting start, Sighting peak, Sighting end) {
  /** A line of sight in metres, at a time in microseconds since the window's start. */
  public record Sighting(long micros, double east, double north, double up) {
    public double range() {
      return Math.sqrt(east * east + north * north + up * up);
    }
  }
}
