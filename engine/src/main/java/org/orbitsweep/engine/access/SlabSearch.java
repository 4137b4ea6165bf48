package org.orbitsweep.engine.access;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.orbitsweep.engine.earth.Environment;
import org.orbitsweep.engine.propagation.Arcs;
import org.orbitsweep.engine.simd.FootprintBound;
import org.orbitsweep.engine.simd.FootprintKernel;
import org.orbitsweep.engine.simd.Kernels;
import org.orbitsweep.engine.simd.SightBatch;
import org.orbitsweep.engine.visibility.Conditions;
import org.orbitsweep.engine.visibility.SphericalCap;

/** Finds the intervals in view between the arcs of one slab and each of some tiles. */
final class SlabSearch {
  private final Arcs arcs;
  private final List<Tile> tiles;
  private final PairSolver solver;
  private final FootprintKernel kernel;
  private final Footprints footprints;
  private final TileIndex index;
  private final SiteExtent extent;
  private final boolean hasConstraints;
  private final FootprintBound bound = new FootprintBound();
  private final int[] candidates = new int[Tiling.LARGEST];
  private boolean isIndexed;

  /** Takes at least one tile. The sink may read the lines of sight from {@code batch}. */
  SlabSearch(
      Arcs arcs,
      List<Tile> tiles,
      Environment environment,
      Conditions conditions,
      Kernels kernels,
      SightBatch batch,
      IntervalSink sink) {
    this.arcs = arcs;
    this.tiles = tiles;
    solver = new PairSolver(kernels, batch, arcs, conditions, environment, sink);
    kernel = kernels.footprint();
    footprints = new Footprints(arcs, conditions.sensors(), solver.maxRange());
    index = new TileIndex(tiles.stream().map(tile -> tile.extent.cap()).toList());
    extent = SiteExtent.around(tiles.stream().map(tile -> tile.extent).toList());
    hasConstraints = !conditions.visibility().constraints().isEmpty();
  }

  /** Turns to the slab that the arcs now hold. */
  void beginSlab() {
    solver.beginSlab();
    footprints.beginSlab();
    isIndexed = false;
  }

  /**
   * Gives the sink all intervals of a tile. It is quickest to take the tiles in their order.
   *
   * @param views those that need no solving, or null to solve all
   */
  void search(int tile, @Nullable ContinuousViews views) {
    Tile searched = tiles.get(tile);
    if (tiles.size() == 1) {
      for (int arc = 0; arc < arcs.size(); arc++) {
        pair(arc, searched, views);
      }
    } else {
      if (!isIndexed) {
        indexArcs();
      }
      for (int k = 0, count = index.visit(tile); k < count; k++) {
        pair(index.arc(k), searched, views);
      }
    }
    solver.flush();
  }

  /** Pairs an arc with chosen sites of a tile. Their intervals come by the next {@link #flush}. */
  void pair(int arc, int tile, int[] sites, int count) {
    solver.pair(arc, tiles.get(tile), sites, count);
  }

  void flush() {
    solver.flush();
  }

  private void indexArcs() {
    index.beginSlab(arcs.size());
    for (int arc = 0; arc < arcs.size(); arc++) {
      if (footprints.bound(arc, extent, bound)
          && TileIndex.meets(bound, extent.cap())
          && allows(arc, extent.cap())) {
        index.add(arc, bound);
      }
    }
    solver.forgetVerdicts();
    isIndexed = true;
  }

  private void pair(int arc, Tile tile, @Nullable ContinuousViews views) {
    if (footprints.bound(arc, tile.extent, bound)
        && TileIndex.meets(bound, tile.extent.cap())
        && allows(arc, tile.extent.cap())) {
      int count = kernel.sitesWithin(bound, tile.directions, candidates);
      if (views != null && count > 0) {
        if (views.find(arc, tile)) {
          solver.flush();
          views.report();
        }
        count = views.removeFrom(arc, candidates, count);
      }
      solver.pair(arc, tile, candidates, count);
    }
  }

  /** Asks the constraints about the sites that lie both in a cap and in the latest bound. */
  private boolean allows(int arc, SphericalCap sites) {
    if (!hasConstraints) {
      return true;
    }
    if (sites.cosRadius() >= bound.cosCap) {
      return solver.allows(arc, sites);
    }
    double cosCap = bound.cosCap - Footprints.SLACK;
    return solver.allows(
        arc,
        new SphericalCap(
            bound.axisX,
            bound.axisY,
            bound.axisZ,
            cosCap,
            Math.sqrt(Math.max(0, 1 - cosCap * cosCap))));
  }
}
