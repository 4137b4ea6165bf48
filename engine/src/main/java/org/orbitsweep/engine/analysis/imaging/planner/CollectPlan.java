package org.orbitsweep.engine.analysis.imaging.planner;

import java.io.Serializable;
import java.util.List;

/**
 * The chosen collects.
 *
 * @param bySatellite by satellite id, its collects in order of time
 * @param boundWeight no plan serves requests of a greater total weight
 */
public record CollectPlan(List<List<Collect>> bySatellite, double boundWeight)
    implements Serializable {

  /**
   * One picture.
   *
   * @param slew the angle in radians through which the line of sight turns before it
   */
  public record Collect(int request, int sensor, long start, long end, double slew)
      implements Serializable {}
}
