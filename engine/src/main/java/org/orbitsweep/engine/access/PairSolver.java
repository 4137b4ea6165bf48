package org.orbitsweep.engine.access;

import org.jspecify.annotations.Nullable;
import org.orbitsweep.engine.earth.Environment;
import org.orbitsweep.engine.propagation.Arcs;
import org.orbitsweep.engine.simd.CulminationKernel;
import org.orbitsweep.engine.simd.Kernels;
import org.orbitsweep.engine.simd.RiseSetKernel;
import org.orbitsweep.engine.simd.SightBatch;
import org.orbitsweep.engine.visibility.Conditions;

/** Gathers pairs of an arc and a site into batches, solves them, and passes on their intervals. */
final class PairSolver {
  private final CulminationKernel turns;
  private final RiseSetKernel edges;
  private final Arcs arcs;
  private final SightBatch batch;
  private final @Nullable ConstraintFilter cutter;
  private final IntervalSink spans;

  private final int[] rising = new int[SightBatch.CAPACITY];
  private final int[] underWay = new int[SightBatch.CAPACITY];

  // Each run of lanes in the batch belongs to one arc.
  private final int[] arcOfRun = new int[SightBatch.CAPACITY];
  private final int[] endOfRun = new int[SightBatch.CAPACITY];
  private int runs;

  PairSolver(
      Kernels kernels,
      SightBatch batch,
      Arcs arcs,
      Conditions conditions,
      Environment world,
      IntervalSink receiver) {
    turns = kernels.culminations();
    edges = kernels.riseSet();
    this.arcs = arcs;
    this.batch = batch;
    cutter =
        !conditions.cutsIntervals()
            ? null
            : new ConstraintFilter(batch, arcs, conditions, world, receiver);
    spans = cutter == null ? receiver : cutter;
  }

  /** Starts on a tile, or on new arcs. */
  void begin(Tile tile) {
    if (cutter != null) {
      cutter.begin(tile);
    }
  }

  void pair(int arc, Tile tile, int[] sites, int count) {
    for (int next = 0; next < count; ) {
      int firstLane = batch.size();
      int last = Math.min(count, next + SightBatch.CAPACITY - firstLane);
      batch.addSites(tile.descriptions, sites, next, last);
      next = last;
      turns.project(arcs.coefficients(), arc * Arcs.COEFFICIENTS, batch, firstLane);
      arcOfRun[runs] = arc;
      endOfRun[runs++] = batch.size();
      if (batch.size() == SightBatch.CAPACITY) {
        flush();
      }
    }
  }

  /** Solves the pairs that are waiting. */
  void flush() {
    turns.solve(batch);
    edges.solve(batch);
    for (int run = 0; run < runs; run++) {
      spans.enter(arcOfRun[run]);
      collect(run == 0 ? 0 : endOfRun[run - 1], endOfRun[run]);
    }
    runs = 0;
    batch.clear();
  }

  /** Sorts the lanes by kind without a branch, which makes the branches after it predictable. */
  private void collect(int firstLane, int endLane) {
    int rises = 0;
    int others = 0;
    int kinds = 0;
    for (int lane = firstLane; lane < endLane; lane++) {
      int kind = batch.kind(lane);
      rising[rises] = lane;
      underWay[others] = lane;
      rises += Integer.bitCount(kind & SightBatch.RISES);
      others += Integer.bitCount(kind & SightBatch.UNDER_WAY);
      kinds |= kind;
    }
    spans.addPlain(batch, rising, rises);
    spans.addPlain(batch, underWay, others);
    if ((kinds & SightBatch.UNUSUAL) != 0) {
      for (int lane = firstLane; lane < endLane; lane++) {
        if (batch.kind(lane) == SightBatch.UNUSUAL) {
          collectUnusual(lane);
        }
      }
    }
  }

  private void collectUnusual(int lane) {
    RootIsolationSolver.IntervalConsumer add =
        (from, to, top) ->
            spans.add(batch, lane, batch.site(lane), IntervalSink.ONLY, from, to, top);
    if (batch.inDoubt(lane)) {
      RootIsolationSolver.solve(batch, lane, add);
    } else {
      // Even its lowest point is in view. Each half peaks at its outer end.
      add.accept(-1, batch.turn(lane), -1);
      add.accept(batch.turn(lane), 1, 1);
    }
  }
}
