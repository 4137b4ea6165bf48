package org.orbitsweep.engine.analysis.imaging.planner;

import java.io.Serializable;
import java.util.Arrays;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orbitsweep.engine.propagation.Arcs;

/**
 * Some arcs of one satellite's Earth-fixed path, in order of time. It holds at least those on which
 * the satellite has a chance.
 */
public final class SatellitePath implements Serializable {
  /** The memory of one arc. */
  public static final int ARC_BYTES = (2 + Arcs.COEFFICIENTS) * Double.BYTES;

  private final long[] starts;
  private final long[] ends;
  private final double[] coefficients;

  /** Takes {@link Arcs#COEFFICIENTS} coefficients for each arc, laid out as in {@link Arcs}. */
  public SatellitePath(long[] starts, long[] ends, double[] coefficients) {
    this.starts = starts;
    this.ends = ends;
    this.coefficients = coefficients;
  }

  /** The Earth-fixed position in metres, at a time on one of the arcs. */
  public Vector3D positionAt(long micros) {
    int arc = arcAt(micros, 0);
    double u = argument(arc, micros);
    return new Vector3D(coordinate(arc, 0, u), coordinate(arc, 1, u), coordinate(arc, 2, u));
  }

  /** The last arc that starts by a time. A right guess saves the search. */
  int arcAt(long micros, int guess) {
    if (starts[guess] <= micros && (guess + 1 == starts.length || micros < starts[guess + 1])) {
      return guess;
    }
    int found = Arrays.binarySearch(starts, micros);
    return found < 0 ? Math.max(0, -found - 2) : found;
  }

  /** Runs from −1 at an arc's start to 1 at its end. */
  double argument(int arc, long micros) {
    return 2.0 * (micros - starts[arc]) / (ends[arc] - starts[arc]) - 1;
  }

  double coordinate(int arc, int axis, double u) {
    int at = arc * Arcs.COEFFICIENTS + axis;
    double[] c = coefficients;
    // The quintic is summed in pairs of terms, which the processor can work on side by side.
    double square = u * u;
    return (c[at] + c[at + 3] * u)
        + square * ((c[at + 6] + c[at + 9] * u) + square * (c[at + 12] + c[at + 15] * u));
  }

  /** An upper bound on the Earth-fixed speed between two times, in m/s. */
  double speedBound(long from, long to) {
    double bound = 0;
    int last = arcAt(to, 0);
    for (int arc = arcAt(from, last); arc <= last; arc++) {
      // The linear part of the velocity is greatest at one end of the arc.
      Vector3D middle = term(arc, 1);
      Vector3D change = term(arc, 2).scalarMultiply(2);
      double perHalfArc = Math.max(middle.add(change).getNorm(), middle.distance(change));
      for (int power = 3; power <= Arcs.DEGREE; power++) {
        perHalfArc += power * term(arc, power).getNorm();
      }
      bound = Math.max(bound, perHalfArc * 2e6 / (ends[arc] - starts[arc]));
    }
    return bound;
  }

  private Vector3D term(int arc, int power) {
    int at = arc * Arcs.COEFFICIENTS + 3 * power;
    return new Vector3D(coefficients[at], coefficients[at + 1], coefficients[at + 2]);
  }
}
