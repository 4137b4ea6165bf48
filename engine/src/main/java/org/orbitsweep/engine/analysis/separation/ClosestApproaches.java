package org.orbitsweep.engine.analysis.separation;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.DoubleConsumer;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.orbitsweep.engine.earth.Window;
import org.orbitsweep.engine.interval.Polynomial;
import org.orbitsweep.engine.propagation.Arcs;

/**
 * Finds, for each of a range of satellites, its closest approach to any other satellite of the
 * fleet.
 *
 * <p>Time is cut into steps. In each step, a tree of boxes gives the satellites that may come
 * nearer than the closest approach so far. The square of a pair's distance is then a polynomial of
 * degree 10, whose minimum is bounded, and solved for if need be. Only bounds rule a pair out, so
 * the result is that of trying all pairs. Distances are in metres, and as accurate as the arcs:
 * about half a metre.
 */
final class ClosestApproaches {
  private static final int TERMS = Arcs.COEFFICIENTS / 3;

  /** The margin that keeps the bounds safe from rounding, in metres. */
  private static final double MARGIN = 1e-4;

  /**
   * One satellite's closest approach.
   *
   * @param time microseconds since the window's start
   */
  record Approach(double distance, long time, int other) {
    private static final Comparator<Approach> CLOSEST_FIRST =
        Comparator.comparingDouble(Approach::distance)
            .thenComparingLong(Approach::time)
            .thenComparingInt(Approach::other);
  }

  private final IntPredicate counts;
  private final int first;
  private final int stepsPerSlab;
  private final @Nullable Approach[] closest;

  /** For each satellite, the distance beyond which nothing can be its closest approach. */
  private final double[] reach;

  private final ArcPieces pieces = new ArcPieces();
  private final BoxTree tree = new BoxTree();
  private final double[] relative = new double[Arcs.COEFFICIENTS];
  private final double[] otherPath = new double[Arcs.COEFFICIENTS];
  private final double[] squared = new double[2 * TERMS - 1];

  /**
   * Follows the satellites in [first, end).
   *
   * @param counts whether a satellite is to be considered at all, which a failed satellite is not
   */
  ClosestApproaches(int fleetSize, IntPredicate counts, int first, int end) {
    this.counts = counts;
    this.first = first;
    stepsPerSlab = stepsPerSlab(fleetSize);
    closest = new Approach[end - first];
    reach = new double[end - first];
    Arrays.fill(reach, Double.POSITIVE_INFINITY);
  }

  /** In a crowded sky the steps are shorter, so that each box still meets only a few others. */
  static int stepsPerSlab(int fleetSize) {
    return 10 * (int) Math.ceil(Math.sqrt(fleetSize + 1) / 16);
  }

  /** Searches the arcs of the slab [start, end), in microseconds since the window's start. */
  void search(Arcs arcs, long start, long end) {
    long step = Window.samplesBefore(Window.SLAB_MICROS, stepsPerSlab);
    BoxTree.Visitor visitor = this::tryPair;
    for (long from = start; from < end; from += step) {
      pieces.cut(arcs, counts, from, Math.min(end, from + step));
      tree.rebuild(pieces.boxes, pieces.size);
      for (int piece = 0; piece < pieces.size; piece++) {
        int own = pieces.satellites[piece] - first;
        if (own >= 0 && own < reach.length) {
          tree.visitNear(piece, reach[own] * reach[own], visitor);
        }
      }
    }
  }

  /** A satellite's closest approach, or null if it never flew at the same time as another. */
  @Nullable Approach of(int satellite) {
    return closest[satellite - first];
  }

  private double tryPair(int piece, int otherPiece) {
    int own = pieces.satellites[piece] - first;
    int other = pieces.satellites[otherPiece];
    long start = Math.max(pieces.starts[piece], pieces.starts[otherPiece]);
    long end = Math.min(pieces.ends[piece], pieces.ends[otherPiece]);
    // After a distance of 0 nothing can be closer. Stopping here keeps the search quick when
    // many satellites coincide.
    if (start < end && other != own + first && !hasMetBefore(own, start)) {
      pieces.copy(piece, start, end, relative);
      pieces.copy(otherPiece, start, end, otherPath);
      for (int k = 0; k < relative.length; k++) {
        relative[k] -= otherPath[k];
      }
      if (straightLineBound() <= reach[own] && squaredBound() <= reach[own] * reach[own]) {
        solve(own, other, start, end);
      }
    }
    return hasMetBefore(own, pieces.starts[piece]) ? -1 : reach[own] * reach[own];
  }

  private boolean hasMetBefore(int own, long time) {
    Approach approach = closest[own];
    return approach != null && approach.distance == 0 && approach.time < time;
  }

  /**
   * A lower bound on the distance, in metres: the miss distance of two straight paths, less the
   * most that their curvature can reduce it by. It is tight for satellites that cross.
   */
  private double straightLineBound() {
    double speedSquared = dot(1, 1);
    double u = speedSquared > 0 ? Math.max(-1, Math.min(1, -dot(0, 1) / speedSquared)) : 0;
    double missSquared = 0;
    double bendSquared = 0;
    for (int axis = 0; axis < 3; axis++) {
      double miss = relative[axis] + u * relative[3 + axis];
      double bend = 0;
      for (int k = 6 + axis; k < relative.length; k += 3) {
        bend += Math.abs(relative[k]);
      }
      missSquared += miss * miss;
      bendSquared += bend * bend;
    }
    return Math.sqrt(missSquared) - Math.sqrt(bendSquared);
  }

  /**
   * Computes the polynomial of the squared distance into {@link #squared}, and returns a lower
   * bound on it. The bound is tight for satellites that keep their distance.
   */
  private double squaredBound() {
    Arrays.fill(squared, 0);
    for (int i = 0; i < TERMS; i++) {
      squared[2 * i] += dot(i, i);
      for (int j = i + 1; j < TERMS; j++) {
        squared[i + j] += 2 * dot(i, j);
      }
    }
    double u = squared[2] > 0 ? -squared[1] / (2 * squared[2]) : Math.copySign(1, -squared[1]);
    u = Math.max(-1, Math.min(1, u));
    double bound = squared[0] + u * (squared[1] + u * squared[2]);
    for (int power = 3; power < squared.length; power++) {
      bound += power % 2 == 0 ? Math.min(0, squared[power]) : -Math.abs(squared[power]);
    }
    return bound;
  }

  private void solve(int own, int other, long start, long end) {
    DoubleConsumer offer =
        u -> {
          long time = start + Math.round((u + 1) / 2 * (double) (end - start));
          Approach approach = new Approach(distanceAt(u), time, other);
          Approach known = closest[own];
          if (known == null || Approach.CLOSEST_FIRST.compare(approach, known) < 0) {
            closest[own] = approach;
            reach[own] = approach.distance + MARGIN;
          }
        };
    offer.accept(-1);
    new Polynomial(squared).derivative().signChanges(offer);
    offer.accept(1);
  }

  /**
   * The distance in metres. It comes from the relative position, since the polynomial of the
   * squared distance loses a near miss to rounding.
   */
  private double distanceAt(double u) {
    double square = 0;
    for (int axis = 0; axis < 3; axis++) {
      double value = 0;
      for (int power = TERMS - 1; power >= 0; power--) {
        value = value * u + relative[3 * power + axis];
      }
      square += value * value;
    }
    return Math.sqrt(square);
  }

  private double dot(int power, int otherPower) {
    int i = 3 * power;
    int j = 3 * otherPower;
    return relative[i] * relative[j]
        + relative[i + 1] * relative[j + 1]
        + relative[i + 2] * relative[j + 2];
  }
}
