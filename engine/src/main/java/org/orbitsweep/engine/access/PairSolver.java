package org.orbitsweep.engine.access;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.orbitsweep.engine.earth.Environment;
import org.orbitsweep.engine.propagation.Arcs;
import org.orbitsweep.engine.simd.CulminationKernel;
import org.orbitsweep.engine.simd.Kernels;
import org.orbitsweep.engine.simd.NearCircularKernel;
import org.orbitsweep.engine.simd.RiseSetKernel;
import org.orbitsweep.engine.simd.SightBatch;
import org.orbitsweep.engine.simd.SquaredRadii;
import org.orbitsweep.engine.visibility.ArcRuns;
import org.orbitsweep.engine.visibility.Conditions;
import org.orbitsweep.engine.visibility.SphericalCap;

/** Gathers pairs of an arc and a site into batches, solves them, and passes on their intervals. */
final class PairSolver {
  private final CulminationKernel culminations;
  private final RiseSetKernel riseSet;
  private final NearCircularKernel nearCircular;
  private final SquaredRadii radii = new SquaredRadii();
  private final Arcs arcs;
  private final SightBatch batch;
  private final ArcRuns runs = new ArcRuns();
  private final IntervalSink sink;

  /** Null if nothing but the mask decides. */
  private final @Nullable ConstraintFilter filter;

  private final int[] rising = new int[SightBatch.CAPACITY];
  private final int[] underWay = new int[SightBatch.CAPACITY];

  /** Whether the waiting pairs are for {@link #nearCircular}. All are, or none. */
  private boolean isNearCircular;

  /** The tile of the pairs that are waiting. */
  private @Nullable Tile tile;

  PairSolver(
      Kernels kernels,
      SightBatch batch,
      Arcs arcs,
      Conditions conditions,
      Environment environment,
      IntervalSink sink) {
    culminations = kernels.culminations();
    riseSet = kernels.riseSet();
    nearCircular = kernels.nearCircular();
    this.arcs = arcs;
    this.batch = batch;
    this.sink = sink;
    filter =
        conditions.cutsIntervals()
            ? new ConstraintFilter(kernels, batch, arcs, runs, conditions, environment, sink)
            : null;
  }

  /** Turns to the slab that the arcs now hold. */
  void beginSlab() {
    if (filter != null) {
      filter.beginSlab();
    }
  }

  /** The range beyond which nothing is in view, in metres. */
  double maxRange() {
    return filter == null ? Double.POSITIVE_INFINITY : filter.maxRange();
  }

  /**
   * Whether the constraints may hold at some time of an arc, for some site in a cap. If the next
   * {@link #pair} is of this arc, its sites must lie in that cap.
   */
  boolean allows(int arc, SphericalCap sites) {
    return filter == null || filter.allows(arc, sites);
  }

  /**
   * Pairs an arc with some sites of a tile, whose list it may overwrite. Another tile must wait for
   * a {@link #flush}.
   */
  void pair(int arc, Tile paired, int[] sites, int listed) {
    int count = filter == null ? listed : filter.cull(arc, paired, sites, listed);
    if (count > 0) {
      int admitted =
          radii.measure(arcs.coefficients(), arc * Arcs.COEFFICIENTS)
              ? putSteepLast(paired, sites, count)
              : 0;
      add(arc, paired, sites, 0, admitted, true);
      add(arc, paired, sites, admitted, count, false);
    }
    forgetVerdicts();
  }

  /** Moves the sites with very high masks to the end of a list, and counts the others. */
  private static int putSteepLast(Tile tile, int[] sites, int count) {
    if (tile.steep.isEmpty()) {
      return count;
    }
    int others = 0;
    for (int k = 0; k < count; k++) {
      int site = sites[k];
      if (!tile.steep.get(site)) {
        sites[k] = sites[others];
        sites[others++] = site;
      }
    }
    return others;
  }

  private void add(int arc, Tile paired, int[] sites, int from, int to, boolean asNearCircular) {
    if (from == to) {
      return;
    }
    if (asNearCircular != isNearCircular || (filter != null && !filter.fitsBatch(arc))) {
      flush();
    }
    isNearCircular = asNearCircular;
    tile = paired;
    for (int next = from; next < to; ) {
      int firstLane = batch.size();
      int last = Math.min(to, next + SightBatch.CAPACITY - firstLane);
      batch.addSites(paired.descriptions, sites, next, last);
      next = last;

      radii.keep(runs.size());
      runs.add(arc, batch.size());
      if (filter != null) {
        filter.join(arc, firstLane);
      }
      if (batch.size() == SightBatch.CAPACITY) {
        flush();
      }
    }
  }

  /** Releases the next {@link #pair} from the cap of the latest {@link #allows}. */
  void forgetVerdicts() {
    if (filter != null) {
      filter.forgetVerdicts();
    }
  }

  /** Solves the pairs that are waiting. */
  void flush() {
    if (batch.size() == 0) {
      return;
    }
    for (int run = 0; run < runs.size(); run++) {
      culminations.project(
          arcs.coefficients(),
          runs.arc(run) * Arcs.COEFFICIENTS,
          batch,
          runs.firstLane(run),
          runs.endLane(run));
    }
    if (isNearCircular) {
      for (int run = 0; run < runs.size(); run++) {
        nearCircular.expand(radii, run, batch, runs.firstLane(run), runs.endLane(run));
      }
      nearCircular.solve(batch);
    } else {
      culminations.solve(batch);
      riseSet.solve(batch);
    }
    if (filter != null) {
      filter.cut(Objects.requireNonNull(tile));
    } else {
      for (int run = 0; run < runs.size(); run++) {
        sink.enter(runs.arc(run));
        collect(runs.firstLane(run), runs.endLane(run));
      }
    }
    runs.clear();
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
    sink.addPlain(batch, rising, rises, underWay, others);
    if ((kinds & SightBatch.UNUSUAL) != 0) {
      for (int lane = firstLane; lane < endLane; lane++) {
        if (batch.kind(lane) == SightBatch.UNUSUAL) {
          int unusual = lane;
          RootIsolationSolver.solve(
              batch,
              lane,
              (from, to, top) -> sink.add(batch, unusual, IntervalSink.ONLY, from, to, top));
        }
      }
    }
  }
}
