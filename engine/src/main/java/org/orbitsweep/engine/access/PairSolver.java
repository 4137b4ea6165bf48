package org.orbitsweep.engine.access;

import org.jspecify.annotations.Nullable;
import org.orbitsweep.engine.earth.World;
import org.orbitsweep.engine.propagation.Arcs;
import org.orbitsweep.engine.simd.PassKernel;
import org.orbitsweep.engine.simd.SightBatch;
import org.orbitsweep.engine.visibility.Conditions;

/** Gathers pairs of an arc and a site into batches, solves them, and passes on their intervals. */
final class PairSolver {
  private final PassKernel kernel;
  private final Arcs arcs;
  private final SightBatch batch;
  private final @Nullable Cutter cutter;
  private final Spans spans;

  private final int[] siteOfLane = new int[SightBatch.CAPACITY];

  // Each run of lanes in the batch belongs to one arc.
  private final int[] arcOfRun = new int[SightBatch.CAPACITY];
  private final int[] endOfRun = new int[SightBatch.CAPACITY];
  private int runs;

  PairSolver(
      PassKernel kernel,
      SightBatch batch,
      Arcs arcs,
      Conditions conditions,
      World world,
      Spans receiver) {
    this.kernel = kernel;
    this.arcs = arcs;
    this.batch = batch;
    cutter =
        conditions.equals(Conditions.NONE)
            ? null
            : new Cutter(batch, arcs, conditions, world, receiver);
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
      for (; next < last; next++) {
        siteOfLane[batch.addSite(tile.descriptions, sites[next])] = sites[next];
      }
      kernel.project(arcs.coefficients(), arc * Arcs.COEFFICIENTS, batch, firstLane);
      arcOfRun[runs] = arc;
      endOfRun[runs++] = batch.size();
      if (batch.size() == SightBatch.CAPACITY) {
        flush();
      }
    }
  }

  /** Solves the pairs that are waiting. */
  void flush() {
    kernel.solve(batch);
    int lane = 0;
    for (int run = 0; run < runs; run++) {
      spans.enter(arcOfRun[run]);
      for (; lane < endOfRun[run]; lane++) {
        collect(lane);
      }
    }
    runs = 0;
    batch.clear();
  }

  private void collect(int lane) {
    if (batch.inDoubt(lane) || batch.dips(lane)) {
      collectUnusual(lane);
    } else if (batch.seen(lane)) {
      spans.add(
          lane,
          siteOfLane[lane],
          Spans.ONLY,
          batch.rise(lane),
          batch.set(lane),
          batch.turn(lane),
          batch.heightAtTurn(lane),
          batch.rangeSquaredAtTurn(lane));
    }
  }

  private void collectUnusual(int lane) {
    CarefulSolver.IntervalConsumer add =
        (from, to, top) -> spans.add(batch, lane, siteOfLane[lane], Spans.ONLY, from, to, top);
    if (batch.inDoubt(lane)) {
      CarefulSolver.solve(batch, lane, add);
    } else if (batch.seen(lane)) {
      // Even its lowest point is in view. Each half peaks at its outer end.
      add.accept(-1, batch.turn(lane), -1);
      add.accept(batch.turn(lane), 1, 1);
    }
  }
}
