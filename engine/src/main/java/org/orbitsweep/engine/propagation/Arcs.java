package org.orbitsweep.engine.propagation;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.orbitsweep.engine.simd.arcs.ArcBatch;
import org.orbitsweep.engine.simd.arcs.ArcBounds;
import org.orbitsweep.engine.simd.arcs.SquaredRadii;
import org.orbitsweep.engine.simd.passes.SightBatch;

/**
 * The Earth-fixed paths of a fleet through one slab, as quintic arcs in metres.
 *
 * <p>An arc's argument runs from −1 at its start to 1 at its end, which are whole microseconds
 * since the window's start. Satellites come in order of their rank, which is the same in every
 * slab. Each satellite's arcs are neighbours, in order of time, with a gap wherever the satellite
 * is out of service.
 */
public final class Arcs {
  /** The number of doubles in an arc: x, y and z for each power, from 0 up. */
  public static final int COEFFICIENTS = ArcBatch.COEFFICIENTS;

  public static final int DEGREE = SightBatch.DEGREE;

  /** The memory of one arc. */
  static final int BYTES = (3 + COEFFICIENTS + ArcBounds.SIZE + SquaredRadii.SIZE) * Double.BYTES;

  private int size;
  private int[] satellites = new int[0];
  private int[] ranks = new int[0];
  private long[] starts = new long[0];
  private long[] ends = new long[0];
  private double[] coefficients = new double[0];
  private double[] bounds = new double[0];
  private double[] radii = new double[0];

  public int size() {
    return size;
  }

  public int satellite(int arc) {
    return satellites[arc];
  }

  public int rank(int arc) {
    return ranks[arc];
  }

  public long start(int arc) {
    return starts[arc];
  }

  public long end(int arc) {
    return ends[arc];
  }

  public double middle(int arc) {
    return starts[arc] + half(arc);
  }

  /** Half an arc's length in microseconds, in which its argument grows by 1. */
  public double half(int arc) {
    return (ends[arc] - starts[arc]) / 2.0;
  }

  /** The coefficient of a power of the argument, in metres, along axis 0, 1 or 2 for x, y or z. */
  public double coefficient(int arc, int power, int axis) {
    return coefficients[arc * COEFFICIENTS + 3 * power + axis];
  }

  /** Copies the {@link #COEFFICIENTS} doubles of an arc into an array, from index {@code at}. */
  public void copyCoefficients(int arc, double[] out, int at) {
    System.arraycopy(coefficients, arc * COEFFICIENTS, out, at, COEFFICIENTS);
  }

  /**
   * The coefficients of every arc. Like {@link #bounds} and {@link #radii}, this is the backing
   * array, for the search to hand to its kernels. No analysis may call these three.
   */
  public double[] coefficients() {
    return coefficients;
  }

  /** The bounds of every arc, laid out as {@link ArcBounds} says. */
  public double[] bounds() {
    return bounds;
  }

  /** The squared radius along every arc, laid out as {@link SquaredRadii} says. */
  public double[] radii() {
    return radii;
  }

  /**
   * A lower bound on an arc's distance from the Earth's centre, in metres. No power of the argument
   * exceeds 1, so the bound follows from the coefficients of the squared radius.
   */
  public double leastRadius(int arc) {
    if (SquaredRadii.isNearCircular(radii, arc)) {
      return SquaredRadii.leastRadius(radii, arc);
    }
    double[] terms = coefficients;
    double square = 0;
    for (int power = 0; power <= 2 * SightBatch.DEGREE; power++) {
      double term = 0;
      for (int k = Math.max(0, power - SightBatch.DEGREE);
          k <= Math.min(power, SightBatch.DEGREE);
          k++) {
        int a = arc * COEFFICIENTS + 3 * k;
        int b = arc * COEFFICIENTS + 3 * (power - k);
        term += terms[a] * terms[b] + terms[a + 1] * terms[b + 1] + terms[a + 2] * terms[b + 2];
      }
      square += power == 0 ? term : -Math.abs(term);
    }
    return Math.sqrt(Math.max(1, square));
  }

  /** Makes room for exactly this many arcs, whose contents are then to be set. */
  void resize(int count) {
    size = count;
    if (size > satellites.length) {
      // Most slabs have as many arcs as the first.
      grow(satellites.length == 0 ? size : size + size / 2);
    }
  }

  /** Gives the arcs in [first, end) to a satellite. */
  void assign(int first, int end, int satellite, int rank) {
    Arrays.fill(satellites, first, end, satellite);
    Arrays.fill(ranks, first, end, rank);
  }

  /** Sets an arc's times, and takes its polynomial and bounds from a lane of fitted arcs. */
  void set(int arc, long start, long end, ArcBatch fitted, int lane) {
    starts[arc] = start;
    ends[arc] = end;
    fitted.copyLane(lane, arc, coefficients, bounds, radii);
  }

  /** Every node enters the three constant terms, so they show whether any node was not finite. */
  boolean isFinite(int arc) {
    int at = arc * COEFFICIENTS;
    return Double.isFinite(coefficients[at] + coefficients[at + 1] + coefficients[at + 2]);
  }

  /** Removes the arcs that are not wanted, and keeps the order of the rest. */
  void retain(IntPredicate wanted) {
    int kept = 0;
    for (int arc = 0; arc < size; arc++) {
      if (wanted.test(arc)) {
        satellites[kept] = satellites[arc];
        ranks[kept] = ranks[arc];
        starts[kept] = starts[arc];
        ends[kept] = ends[arc];
        System.arraycopy(
            coefficients, arc * COEFFICIENTS, coefficients, kept * COEFFICIENTS, COEFFICIENTS);
        System.arraycopy(
            bounds, arc * ArcBounds.SIZE, bounds, kept * ArcBounds.SIZE, ArcBounds.SIZE);
        System.arraycopy(
            radii, arc * SquaredRadii.SIZE, radii, kept * SquaredRadii.SIZE, SquaredRadii.SIZE);
        kept++;
      }
    }
    size = kept;
  }

  /** A copy, for a caller that needs these arcs after the next slab has replaced them. */
  public Arcs copy() {
    Arcs copy = new Arcs();
    copy.grow(size);
    copy.setTo(this);
    return copy;
  }

  /** Replaces the contents with a copy of {@code other}. */
  void setTo(Arcs other) {
    size = other.size;
    if (size > satellites.length) {
      grow(size);
    }
    System.arraycopy(other.satellites, 0, satellites, 0, size);
    System.arraycopy(other.ranks, 0, ranks, 0, size);
    System.arraycopy(other.starts, 0, starts, 0, size);
    System.arraycopy(other.ends, 0, ends, 0, size);
    System.arraycopy(other.coefficients, 0, coefficients, 0, size * COEFFICIENTS);
    System.arraycopy(other.bounds, 0, bounds, 0, size * ArcBounds.SIZE);
    System.arraycopy(other.radii, 0, radii, 0, size * SquaredRadii.SIZE);
  }

  private void grow(int capacity) {
    satellites = Arrays.copyOf(satellites, capacity);
    ranks = Arrays.copyOf(ranks, capacity);
    starts = Arrays.copyOf(starts, capacity);
    ends = Arrays.copyOf(ends, capacity);
    coefficients = Arrays.copyOf(coefficients, capacity * COEFFICIENTS);
    bounds = Arrays.copyOf(bounds, capacity * ArcBounds.SIZE);
    radii = Arrays.copyOf(radii, capacity * SquaredRadii.SIZE);
  }
}
