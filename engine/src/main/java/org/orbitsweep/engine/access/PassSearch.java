package org.orbitsweep.engine.access;

import org.jspecify.annotations.Nullable;
import org.orbitsweep.engine.earth.Ellipsoid;
import org.orbitsweep.engine.propagation.Arcs;
import org.orbitsweep.engine.propagation.Hull;
import org.orbitsweep.engine.simd.PassKernel;
import org.orbitsweep.engine.simd.SightBatch;
import org.orbitsweep.engine.simd.Swath;

/** Pairs the arcs of a slab with the sites of a tile that may see them, and solves the pairs. */
final class PassSearch {
  private final PassKernel kernel;
  private final Arcs arcs;
  private final SightBatch batch;
  private final PassAssembler assembler;

  private final Swath swath = new Swath();
  private final int[] candidates = new int[Tiling.LARGEST];
  private final int[] siteOfLane = new int[SightBatch.CAPACITY];

  // Each run of lanes in the batch belongs to one arc.
  private final int[] arcOfRun = new int[SightBatch.CAPACITY];
  private final int[] endOfRun = new int[SightBatch.CAPACITY];
  private int runs;

  PassSearch(
      PassKernel kernel,
      Ellipsoid shape,
      Arcs arcs,
      Passes passes,
      @Nullable HighestElevations elevations) {
    this.kernel = kernel;
    this.arcs = arcs;
    batch = new SightBatch(shape.leastCurvatureRadius());
    assembler = new PassAssembler(batch, arcs, passes, elevations);
  }

  /** Takes and leaves in {@code underWay} the tile's passes that cross from slab to slab. */
  void search(Tile tile, Passes underWay, long seam) {
    assembler.begin(underWay, seam);
    double[] hulls = arcs.hulls();
    for (int arc = 0; arc < arcs.size(); arc++) {
      if (tile.maySee(hulls, arc * Hull.SIZE, swath)) {
        pair(tile, arc);
      }
    }
    solve();
    assembler.finish();
  }

  private void pair(Tile tile, int arc) {
    int count = kernel.sitesWithin(swath, tile.directions, tile.size(), candidates);
    for (int next = 0; next < count; ) {
      int firstLane = batch.size();
      int last = Math.min(count, next + SightBatch.CAPACITY - firstLane);
      for (; next < last; next++) {
        siteOfLane[batch.addSite(tile.descriptions, candidates[next])] = candidates[next];
      }
      kernel.project(arcs.coefficients(), arc * Arcs.COEFFICIENTS, batch, firstLane);
      arcOfRun[runs] = arc;
      endOfRun[runs++] = batch.size();
      if (batch.size() == SightBatch.CAPACITY) {
        solve();
      }
    }
  }

  private void solve() {
    kernel.solve(batch);
    int lane = 0;
    for (int run = 0; run < runs; run++) {
      assembler.enter(arcOfRun[run]);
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
      assembler.add(
          lane,
          siteOfLane[lane],
          batch.rise(lane),
          batch.set(lane),
          batch.turn(lane),
          batch.heightAtTurn(lane),
          batch.rangeSquaredAtTurn(lane));
    }
  }

  private void collectUnusual(int lane) {
    if (batch.inDoubt(lane)) {
      CarefulSolver.solve(batch, lane, (from, to, top) -> add(lane, from, to, top));
    } else if (batch.seen(lane)) {
      // Even its lowest point is in view. Each half peaks at its outer end.
      add(lane, -1, batch.turn(lane), -1);
      add(lane, batch.turn(lane), 1, 1);
    }
  }

  private void add(int lane, double from, double to, double top) {
    assembler.add(
        lane,
        siteOfLane[lane],
        from,
        to,
        top,
        batch.component(SightBatch.UP, lane, top),
        batch.rangeSquared(lane, top));
  }
}
