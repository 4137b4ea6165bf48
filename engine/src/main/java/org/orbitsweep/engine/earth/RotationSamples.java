package org.orbitsweep.engine.earth;

import java.io.Serializable;

/**
 * The rotation from an inertial frame to ITRF at the nodes of some arcs. Neither array may be
 * changed.
 *
 * @param times in seconds since the window's start
 * @param matrices nine numbers for each time, row by row
 * @param step the seconds from each time to the next, or NaN if they differ
 */
public record RotationSamples(double[] times, double[] matrices, double step)
    implements Serializable {
  /**
   * A span of whole microseconds, cut into arcs that are as equal as whole microseconds allow, and
   * each arc into equal steps.
   */
  public record Grid(InertialFrame frame, long start, long end, int arcs, int stepsPerArc)
      implements Serializable {}

  static RotationSamples of(EarthRotation rotation, Grid grid) {
    double[] times = new double[grid.arcs() * grid.stepsPerArc() + 1];
    times[0] = grid.start() / 1e6;
    for (int arc = 0; arc < grid.arcs(); arc++) {
      long from = grid.start() + (grid.end() - grid.start()) * arc / grid.arcs();
      long to = grid.start() + (grid.end() - grid.start()) * (arc + 1) / grid.arcs();
      double spacing = (double) (to - from) / grid.stepsPerArc();
      for (int step = 1; step <= grid.stepsPerArc(); step++) {
        times[arc * grid.stepsPerArc() + step] = (from + step * spacing) / 1e6;
      }
    }
    double[] matrices = new double[9 * times.length];
    for (int node = 0; node < times.length; node++) {
      double[][] matrix = rotation.toEarthFixed(grid.frame(), times[node]).getMatrix();
      for (int row = 0; row < 3; row++) {
        System.arraycopy(matrix[row], 0, matrices, 9 * node + 3 * row, 3);
      }
    }
    long span = grid.end() - grid.start();
    return new RotationSamples(
        times, matrices, span % grid.arcs() == 0 ? span / 1e6 / (times.length - 1) : Double.NaN);
  }
}
