package org.orbitsweep.engine.access;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.orbitsweep.engine.earth.Environment;
import org.orbitsweep.engine.propagation.Arcs;
import org.orbitsweep.engine.simd.Kernels;
import org.orbitsweep.engine.simd.arcs.SquaredRadii;
import org.orbitsweep.engine.simd.passes.NearCircularKernel;
import org.orbitsweep.engine.simd.passes.NearCircularMargins;
import org.orbitsweep.engine.simd.passes.SightBatch;
import org.orbitsweep.engine.visibility.ArcRuns;
import org.orbitsweep.engine.visibility.Conditions;
import org.orbitsweep.engine.visibility.LaneIntervals;
import org.orbitsweep.engine.visibility.SphericalCap;

/** Gathers pairs of an arc and a site into batches, solves them, and passes on their intervals. */
final class PairSolver {
  /** How a batch is solved. It depends on a pair alone, and not on its tile or its neighbours. */
  private enum Method {
    /** For the mask, by the kernels that take any arc. */
    GENERAL,
    /** For the mask, by {@link NearCircularKernel}. */
    NEAR_CIRCULAR,
    /** By the same kernel, for the satellite's cone, all of which is above the mask. */
    CONE
  }

  private final Kernels kernels;
  private final Arcs arcs;
  private final SightBatch batch;
  private final ArcRuns runs = new ArcRuns();
  private final LaneIntervals intervals = new LaneIntervals();
  private final IntervalSink sink;
  private final SensorReach reach;
  private final boolean hasSensors;
  private final boolean findsPeaks;

  /** In metres. It is not a tile's own, so that no result depends on the tiles. */
  private final double leastRadius;

  /** Null if nothing but the mask decides. */
  private final @Nullable ConstraintFilter filter;

  // The method and the tile of the pairs that are waiting.
  private Method method = Method.GENERAL;
  private @Nullable Tile tile;

  PairSolver(
      Kernels kernels,
      SightBatch batch,
      Arcs arcs,
      Conditions conditions,
      Environment environment,
      IntervalSink sink) {
    this.kernels = kernels;
    this.arcs = arcs;
    this.batch = batch;
    this.sink = sink;
    reach = new SensorReach(conditions.sensors());
    hasSensors = conditions.mostSensors() > 0;
    // A skyline is followed on either side of the peak.
    findsPeaks = sink.detail() != PassDetail.TIMES || !conditions.horizons().isEmpty();
    leastRadius = Tile.leastSurfaceRadius(environment.shape());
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

  /** As {@link ConstraintFilter#judge}. */
  int judge(int arc, SphericalCap sites) {
    return filter == null ? 0 : filter.judge(arc, sites);
  }

  /**
   * Pairs an arc with some sites of a tile, whose list it may overwrite. Another tile must wait for
   * a {@link #flush}.
   *
   * @param cutting what {@link #judge} gave for a cap that holds those sites, or else {@link
   *     ConstraintFilter#ALL}
   */
  void pair(int arc, int cutting, Tile paired, int[] sites, int listed) {
    int count = filter == null ? listed : filter.cull(arc, cutting, paired, sites, listed);
    if (count > 0) {
      tile = paired;
      int nearCircular = 0;
      int byCone = 0;
      if (SquaredRadii.isNearCircular(arcs.radii(), arc)) {
        nearCircular = paired.putLowMasksFirst(sites, count, NearCircularKernel.HIGHEST_SIN_MASK);
        byCone =
            paired.putLowMasksFirst(sites, nearCircular, reach.sinConeEdge(arcs, arc, leastRadius));
      }
      add(arc, cutting, sites, 0, byCone, Method.CONE);
      add(arc, cutting, sites, byCone, nearCircular, Method.NEAR_CIRCULAR);
      add(arc, cutting, sites, nearCircular, count, Method.GENERAL);
    }
  }

  private void add(int arc, int cutting, int[] sites, int from, int to, Method wanted) {
    for (int next = from; next < to; ) {
      if (wanted != method
          || batch.size() == SightBatch.CAPACITY
          || (filter != null && !filter.fitsBatch(arc))) {
        flush();
        method = wanted;
      }
      int end = Math.min(to, next + SightBatch.CAPACITY - batch.size());
      batch.addSites(sites, next, end);
      next = end;
      runs.add(arc, batch.size());
      if (filter != null) {
        filter.join(arc, cutting);
      }
    }
  }

  /** Solves the pairs that are waiting. */
  void flush() {
    if (batch.size() == 0) {
      return;
    }
    Tile paired = Objects.requireNonNull(tile);
    batch.describeLanes(paired.descriptions);
    if (hasSensors && method != Method.CONE) {
      raiseMasksToSensors();
    }
    boolean isProjected =
        method == Method.GENERAL
            || findsPeaks
            || (filter != null && filter.needsLinesOfSight(paired));
    if (isProjected) {
      project();
    }
    if (!solve()) {
      intervals.setOnePerLane(batch);
    } else {
      if (!isProjected) {
        project();
      }
      listWithUnusualLanes();
    }
    if (filter == null || !filter.cut(paired, intervals, method == Method.CONE)) {
      sink.addAll(runs, intervals);
    }
    runs.clear();
    batch.clear();
  }

  /** The sensors then have only the time near their own passes to cut. */
  private void raiseMasksToSensors() {
    for (int run = 0; run < runs.size(); run++) {
      batch.raiseMasks(
          runs.firstLane(run),
          runs.endLane(run),
          reach.sinLeastElevation(arcs, runs.arc(run), leastRadius),
          leastRadius);
    }
  }

  private void project() {
    for (int run = 0; run < runs.size(); run++) {
      kernels
          .culminations()
          .project(
              arcs.coefficients(),
              runs.arc(run) * Arcs.COEFFICIENTS,
              batch,
              runs.firstLane(run),
              runs.endLane(run));
    }
  }

  /** Tells whether any lane is unusual. */
  private boolean solve() {
    if (method == Method.GENERAL) {
      kernels.culminations().solve(batch);
      return kernels.riseSet().solve(batch);
    }
    NearCircularMargins margins = kernels.nearCircular().margins();
    for (int run = 0; run < runs.size(); run++) {
      int arc = runs.arc(run);
      if (method == Method.CONE) {
        margins.expandCone(
            arcs.coefficients(),
            arcs.radii(),
            arc,
            reach.sinSquaredOfCone(arcs.satellite(arc)),
            batch,
            runs.firstLane(run),
            runs.endLane(run));
      } else {
        margins.expandMask(
            arcs.coefficients(), arcs.radii(), arc, batch, runs.firstLane(run), runs.endLane(run));
      }
    }
    return kernels.nearCircular().solve(batch, findsPeaks, method == Method.CONE);
  }

  private void listWithUnusualLanes() {
    intervals.clear();
    for (int lane = 0; lane < batch.size(); lane++) {
      if (!batch.isUnusual(lane)) {
        intervals.add(lane, batch.rise(lane), batch.set(lane), batch.turn(lane));
      } else if (method == Method.CONE) {
        RootIsolationSolver.solveMargin(batch, lane, intervals);
      } else {
        RootIsolationSolver.solve(batch, lane, intervals);
      }
    }
  }
}
