package org.orbitsweep.engine.propagation;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orbitsweep.engine.orbit.EphemerisSegment;
import org.orbitsweep.engine.orbit.StateVector;

/**
 * One segment of an ephemeris as a function of time, in its own frame: Hermite's polynomial of
 * degree 7 on four states, or Lagrange's of degree 9 on ten positions.
 */
final class Interpolant {
  static final int STATES = 4;
  static final int POSITIONS = 10;

  /**
   * Files crowd their samples about a burn. A sample is skipped if it is nearer to its neighbour
   * than this fraction of the current interval, since the thrust would otherwise be carried across
   * the whole interval.
   */
  private static final double CROWDED = 0.3;

  private final List<EphemerisSegment.DataPoint> samples;
  private final double[] times;
  private final boolean rates;
  private final int width;
  private final double[] nodes;
  private final double[][] differences;
  private int terms;
  private int interval = -1;

  Interpolant(EphemerisSegment segment) {
    this(segment, segment.hasVelocities(), segment.hasVelocities() ? STATES : POSITIONS);
  }

  /**
   * Interpolates a segment.
   *
   * @param rates whether to use the velocities
   * @param width the most samples that a polynomial goes through
   */
  Interpolant(EphemerisSegment segment, boolean rates, int width) {
    samples = segment.samples();
    times = samples.stream().mapToDouble(EphemerisSegment.DataPoint::seconds).toArray();
    this.rates = rates;
    this.width = width;
    nodes = new double[rates ? 2 * width : width];
    differences = new double[3][nodes.length];
  }

  /** The position and its rate, at some seconds after the segment's epoch. */
  StateVector at(double seconds) {
    int found = Arrays.binarySearch(times, seconds);
    int wanted = Math.max(0, Math.min(times.length - 2, found >= 0 ? found : -found - 2));
    if (wanted != interval) {
      interval = wanted;
      int[] chosen = choose(CROWDED * (times[interval + 1] - times[interval]));
      divide(chosen.length < width ? choose(0) : chosen);
    }
    double[] value = new double[3];
    double[] rate = new double[3];
    for (int axis = 0; axis < 3; axis++) {
      for (int k = terms - 1; k >= 0; k--) {
        rate[axis] = rate[axis] * (seconds - nodes[k]) + value[axis];
        value[axis] = value[axis] * (seconds - nodes[k]) + differences[axis][k];
      }
    }
    return new StateVector(new Vector3D(value), new Vector3D(rate));
  }

  /**
   * The samples to interpolate: the interval's ends, and then samples from either side in turn, at
   * least {@code apart} seconds apart.
   */
  private int[] choose(double apart) {
    int[] chosen = new int[width];
    int[] edges = {interval, interval + 1};
    System.arraycopy(edges, 0, chosen, 0, 2);
    int count = 2;
    for (int turn = 0; turn < 2 * chosen.length && count < chosen.length; turn++) {
      int side = turn % 2;
      int next = edges[side];
      do {
        next += 2 * side - 1;
      } while (exists(next) && Math.abs(times[next] - times[edges[side]]) < apart);
      if (exists(next)) {
        edges[side] = next;
        chosen[count++] = next;
      }
    }
    return Arrays.copyOf(chosen, count);
  }

  private boolean exists(int sample) {
    return sample >= 0 && sample < times.length;
  }

  /** Newton's divided differences. A sample with a rate counts as two nodes at one time. */
  private void divide(int[] chosen) {
    int repeats = rates ? 2 : 1;
    terms = chosen.length * repeats;
    for (int axis = 0; axis < 3; axis++) {
      double[] column = differences[axis];
      for (int k = 0; k < terms; k++) {
        nodes[k] = times[chosen[k / repeats]];
        column[k] = samples.get(chosen[k / repeats]).position().toArray()[axis];
      }
      for (int order = 1; order < terms; order++) {
        for (int k = terms - 1; k >= order; k--) {
          column[k] =
              rates && order == 1 && k % 2 == 1
                  ? Objects.requireNonNull(samples.get(chosen[k / 2]).velocity()).toArray()[axis]
                  : (column[k] - column[k - 1]) / (nodes[k] - nodes[k - order]);
        }
      }
    }
  }
}
