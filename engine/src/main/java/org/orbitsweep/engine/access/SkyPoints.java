package org.orbitsweep.engine.access;

import static org.orbitsweep.engine.simd.passes.SightBatch.EAST;
import static org.orbitsweep.engine.simd.passes.SightBatch.NORTH;
import static org.orbitsweep.engine.simd.passes.SightBatch.UP;

import java.util.Arrays;
import org.orbitsweep.engine.simd.Kernels;
import org.orbitsweep.engine.simd.angles.AngleKernel;
import org.orbitsweep.engine.simd.passes.SightBatch;

/**
 * Points on a batch's lines of sight, numbered from 0. Their azimuths and elevations are found many
 * at a time, in lanes, and are in radians.
 */
final class SkyPoints {
  private static final int AT_ONCE = 256;

  private final SightBatch batch;
  private final AngleKernel kernel;

  private double[] arguments = new double[0];
  private double[] azimuths = new double[0];
  private double[] elevations = new double[0];
  private int size;

  // The components of the latest points, whose angles are not known yet.
  private final double[] east = new double[AT_ONCE + Kernels.MAX_LANES];
  private final double[] north = new double[AT_ONCE + Kernels.MAX_LANES];
  private final double[] up = new double[AT_ONCE + Kernels.MAX_LANES];
  private final double[] level = new double[AT_ONCE + Kernels.MAX_LANES];
  private int waiting;

  SkyPoints(SightBatch batch, AngleKernel kernel) {
    this.batch = batch;
    this.kernel = kernel;
  }

  void clear() {
    size = 0;
    waiting = 0;
  }

  /** Adds the point of a lane at the arc's argument u. It has its angles after {@link #locate}. */
  int add(int lane, double u) {
    if (waiting == AT_ONCE) {
      locate();
    }
    if (size == arguments.length) {
      arguments = Arrays.copyOf(arguments, 2 * size + AT_ONCE);
      azimuths = Arrays.copyOf(azimuths, arguments.length);
      elevations = Arrays.copyOf(elevations, arguments.length);
    }
    double toEast = batch.component(EAST, lane, u);
    double toNorth = batch.component(NORTH, lane, u);
    east[waiting] = toEast;
    north[waiting] = toNorth;
    level[waiting] = Math.sqrt(toEast * toEast + toNorth * toNorth);
    up[waiting++] = batch.component(UP, lane, u);
    arguments[size] = u;
    return size++;
  }

  /** Finds the angles of all points that have been added. */
  void locate() {
    kernel.atan2Degrees(east, north, 0, east, waiting);
    kernel.atan2Degrees(up, level, 0, up, waiting);
    for (int k = 0, point = size - waiting; k < waiting; k++, point++) {
      azimuths[point] = Math.toRadians(east[k]);
      elevations[point] = Math.toRadians(up[k]);
    }
    waiting = 0;
  }

  double argument(int point) {
    return arguments[point];
  }

  /** Within ±π. */
  double azimuth(int point) {
    return azimuths[point];
  }

  double elevation(int point) {
    return elevations[point];
  }
}
