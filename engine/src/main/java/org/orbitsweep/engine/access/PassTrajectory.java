package org.orbitsweep.engine.access;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** One pass, with its line of sight at any time within it. */
public record PassTrajectory(List<Leg> legs) {

  /**
   * A part of the pass on one arc, between two microseconds since the window's start.
   *
   * @param top the second at which its elevation is highest
   */
  public record Leg(long start, long end, double top, double sinPeak, LineOfSight sight) {}

  public long start() {
    return legs.get(0).start();
  }

  public long end() {
    return legs.get(legs.size() - 1).end();
  }

  public double seconds() {
    return (end() - start()) / 1e6;
  }

  /** In seconds since the window's start. */
  public double peakTime() {
    return Collections.max(legs, Comparator.comparingDouble(Leg::sinPeak)).top();
  }

  /** At t seconds since the window's start. */
  public Pointing at(double t) {
    int low = 0;
    int high = legs.size() - 1;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (legs.get(middle).end() < t * 1e6) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return legs.get(low).sight().pointing(t);
  }
}
