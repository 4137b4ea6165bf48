package org.orbitsweep.engine.analysis.separation;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.orbitsweep.engine.propagation.Arcs;

/**
 * The pieces of a fleet's arcs that fall in one short step of time, each with a bounding box. A
 * piece is an Earth-fixed quintic in metres, whose argument goes from −1 to 1 over the piece.
 */
final class ArcPieces {
  /** The number of doubles in a box: the least x, y and z, then the greatest. */
  static final int BOX = 6;

  private static final int TERMS = Arcs.COEFFICIENTS / 3;

  int size;
  int[] satellites = new int[0];
  long[] starts = new long[0];
  long[] ends = new long[0];
  double[] coefficients = new double[0];
  double[] boxes = new double[0];

  /**
   * Replaces the pieces with those in [from, to), in microseconds, of the satellites that count.
   */
  void cut(Arcs arcs, IntPredicate counts, long from, long to) {
    size = 0;
    for (int arc = 0; arc < arcs.size(); arc++) {
      long start = Math.max(from, arcs.start(arc));
      long end = Math.min(to, arcs.end(arc));
      if (start < end && counts.test(arcs.satellite(arc))) {
        makeRoom();
        satellites[size] = arcs.satellite(arc);
        starts[size] = start;
        ends[size] = end;
        int at = size * Arcs.COEFFICIENTS;
        arcs.copyCoefficients(arc, coefficients, at);
        narrow(coefficients, at, arcs.start(arc), arcs.end(arc), start, end);
        enclose(size++);
      }
    }
  }

  /**
   * Copies a piece, as a quintic over the microseconds in [start, end), which lie within the piece.
   */
  void copy(int piece, long start, long end, double[] into) {
    System.arraycopy(coefficients, piece * Arcs.COEFFICIENTS, into, 0, Arcs.COEFFICIENTS);
    if (start != starts[piece] || end != ends[piece]) {
      narrow(into, 0, starts[piece], ends[piece], start, end);
    }
  }

  /** Rewrites a quintic as the same path over a shorter interval, by a Taylor shift. */
  private static void narrow(
      double[] terms, int at, long wholeStart, long wholeEnd, long start, long end) {
    double length = (double) (wholeEnd - wholeStart);
    double middle = (double) (start + end - wholeStart - wholeEnd) / length;
    for (int done = 0; done < TERMS - 1; done++) {
      for (int k = at + Arcs.COEFFICIENTS - 4; k >= at + 3 * done; k--) {
        terms[k] += middle * terms[k + 3];
      }
    }
    double scale = 1;
    for (int k = at + 3; k < at + Arcs.COEFFICIENTS; k += 3) {
      scale *= (double) (end - start) / length;
      terms[k] *= scale;
      terms[k + 1] *= scale;
      terms[k + 2] *= scale;
    }
  }

  private void enclose(int piece) {
    for (int axis = 0; axis < 3; axis++) {
      int at = piece * Arcs.COEFFICIENTS + axis;
      double reach = 0;
      for (int power = 1; power < TERMS; power++) {
        reach += Math.abs(coefficients[at + 3 * power]);
      }
      boxes[piece * BOX + axis] = coefficients[at] - reach;
      boxes[piece * BOX + 3 + axis] = coefficients[at] + reach;
    }
  }

  private void makeRoom() {
    if (size == satellites.length) {
      int capacity = 2 * size + 16;
      satellites = Arrays.copyOf(satellites, capacity);
      starts = Arrays.copyOf(starts, capacity);
      ends = Arrays.copyOf(ends, capacity);
      coefficients = Arrays.copyOf(coefficients, capacity * Arcs.COEFFICIENTS);
      boxes = Arrays.copyOf(boxes, capacity * BOX);
    }
  }
}
