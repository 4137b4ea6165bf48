package org.orbitsweep.engine.access;

import static org.orbitsweep.engine.simd.SightBatch.EAST;
import static org.orbitsweep.engine.simd.SightBatch.NORTH;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.orbitsweep.engine.propagation.Arcs;
import org.orbitsweep.engine.simd.SightBatch;

/**
 * Joins the intervals found on single arcs into passes. Two intervals of one satellite and site are
 * one pass when the second starts in the microsecond in which the first ends.
 */
final class PassAssembler {
  private final SightBatch batch;
  private final Arcs arcs;
  private final Passes passes;
  private final @Nullable HighestElevations elevations;

  /** Each site's latest pass, or −1. */
  private final int[] latest = new int[Tiling.LARGEST];

  private Passes carried;
  private int resumed;

  private int satellite;
  private int rank;
  private double middle;
  private double half;

  PassAssembler(
      SightBatch batch, Arcs arcs, Passes passes, @Nullable HighestElevations elevations) {
    this.batch = batch;
    this.arcs = arcs;
    this.passes = passes;
    this.elevations = elevations;
    this.carried = passes;
  }

  /**
   * Starts on a tile.
   *
   * @param underWay its passes that reached the end of the last slab, in order of rank
   */
  void begin(Passes underWay, long seam) {
    carried = underWay;
    resumed = 0;
    passes.size = 0;
    passes.seam = seam;
    Arrays.fill(latest, -1);
  }

  /** Turns to the intervals of an arc. Arcs come in their order. */
  void enter(int arc) {
    satellite = arcs.satellite(arc);
    rank = arcs.rank(arc);
    half = (arcs.end(arc) - arcs.start(arc)) / 2.0;
    middle = arcs.start(arc) + half;
    resumeUpTo(rank);
  }

  private void resumeUpTo(int lastRank) {
    for (; resumed < carried.size && carried.rank[resumed] <= lastRank; resumed++) {
      latest[carried.site[resumed]] = passes.add(carried, resumed);
    }
  }

  /** Adds an interval in view, with the place, the height and the squared range of its peak. */
  void add(
      int lane, int site, double from, double to, double top, double height, double rangeSquared) {
    long start = micros(from);
    long end = micros(to);
    double peak = height * Math.abs(height) / rangeSquared;
    int pass = latest[site];
    boolean isNew = pass < 0 || passes.end[pass] != start || passes.rank[pass] != rank;
    if (isNew) {
      pass = passes.add();
      latest[site] = pass;
      passes.satellite[pass] = satellite;
      passes.rank[pass] = rank;
      passes.site[pass] = site;
      passes.start[pass] = start;
    }
    passes.end[pass] = end;
    boolean isHigher = isNew || peak > passes.peak[pass];
    if (isHigher) {
      passes.peak[pass] = peak;
    }
    if (passes.withGeometry) {
      if (isNew) {
        passes.startEast[pass] = batch.component(EAST, lane, from);
        passes.startNorth[pass] = batch.component(NORTH, lane, from);
      }
      if (isHigher) {
        passes.peakTime[pass] = micros(top);
        passes.peakRangeSquared[pass] = rangeSquared;
      }
      passes.endEast[pass] = batch.component(EAST, lane, to);
      passes.endNorth[pass] = batch.component(NORTH, lane, to);
    }
    if (elevations != null) {
      elevations.sample(batch, lane, site, start, end, middle, half);
    }
  }

  private long micros(double u) {
    return (long) (middle + half * u + 0.5);
  }

  /** Ends the tile, and leaves in the list given to {@link #begin} the passes that go on. */
  void finish() {
    resumeUpTo(Integer.MAX_VALUE);
    carried.size = 0;
    for (int pass = 0; pass < passes.size; pass++) {
      if (passes.end[pass] == passes.seam) {
        carried.add(passes, pass);
      }
    }
  }
}
