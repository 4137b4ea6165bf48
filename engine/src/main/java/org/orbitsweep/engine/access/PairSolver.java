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
import org.orbitsweep.engine.visibility.ArcLanes;
import org.orbitsweep.engine.visibility.Conditions;
import org.orbitsweep.engine.visibility.LaneIntervals;
import org.orbitsweep.engine.visibility.SphericalCap;

/** Gathers pairs of an arc and a site into batches, solves them, and passes on their intervals. */
final class PairSolver {
  /**
   * How a batch is solved. The choice depends on the pair alone, and not on its tile or its
   * neighbours.
   */
  private enum Method {
    /** For the elevation mask, by the kernels that take any arc. */
    GENERAL,
    /** For the elevation mask, by {@link NearCircularKernel}. */
    NEAR_CIRCULAR,
    /**
     * For the satellite's cone, which lies wholly above the mask, by {@link NearCircularKernel}.
     */
    CONE
  }

  private final Kernels kernels;
  private final Arcs arcs;
  private final SightBatch batch;
  private final ArcLanes arcLanes = new ArcLanes();
  private final LaneIntervals intervals = new LaneIntervals();
  private final IntervalSink sink;
  private final SensorReach reach;
  private final boolean hasSensors;
  private final boolean hasHorizons;

  /**
   * A lower bound on a site's geocentric radius, in metres. All tiles share it, so that no result
   * depends on the tiling.
   */
  private final double leastRadius;

  /** Null if the elevation mask is the only condition. */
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
    hasHorizons = !conditions.horizons().isEmpty();
    leastRadius = Tile.leastSurfaceRadius(environment.shape());
    filter =
        conditions.cutsIntervals()
            ? new ConstraintFilter(kernels, batch, arcs, arcLanes, conditions, environment, sink)
            : null;
  }

  /** Prepares for the slab that {@code arcs} now holds. */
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
   * Queues the pairs of an arc and the listed sites of a tile, and may overwrite the list. Call
   * {@link #flush} before pairing another tile.
   *
   * @param cutting the result of {@link #judge} for a cap that holds the sites, or {@link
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
      arcLanes.add(arc, batch.size());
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
            || findsPeaks()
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
      sink.addAll(arcLanes, intervals);
    }
    arcLanes.clear();
    batch.clear();
  }

  /**
   * Raises each lane's mask to the least elevation that a sensor can reach, so that the sensors'
   * margins are solved over short intervals.
   */
  private void raiseMasksToSensors() {
    for (int entry = 0; entry < arcLanes.size(); entry++) {
      batch.raiseMasks(
          arcLanes.firstLane(entry),
          arcLanes.endLane(entry),
          reach.sinLeastElevation(arcs, arcLanes.arc(entry), leastRadius),
          leastRadius);
    }
  }

  /** A site's horizon is searched on either side of the peak, so it needs peaks too. */
  private boolean findsPeaks() {
    return hasHorizons || sink.detail() != PassDetail.TIMES;
  }

  private void project() {
    for (int entry = 0; entry < arcLanes.size(); entry++) {
      kernels
          .culminations()
          .project(
              arcs.coefficients(),
              arcLanes.arc(entry) * Arcs.COEFFICIENTS,
              batch,
              arcLanes.firstLane(entry),
              arcLanes.endLane(entry));
    }
  }

  /** Solves the batch, and returns whether any lane needs the scalar solver. */
  private boolean solve() {
    if (method == Method.GENERAL) {
      kernels.culminations().solve(batch);
      return kernels.riseSet().solve(batch);
    }
    NearCircularMargins margins = kernels.nearCircular().margins();
    for (int entry = 0; entry < arcLanes.size(); entry++) {
      int arc = arcLanes.arc(entry);
      if (method == Method.CONE) {
        margins.expandCone(
            arcs.coefficients(),
            arcs.radii(),
            arc,
            reach.sinSquaredOfCone(arcs.satellite(arc)),
            batch,
            arcLanes.firstLane(entry),
            arcLanes.endLane(entry));
      } else {
        margins.expandMask(
            arcs.coefficients(),
            arcs.radii(),
            arc,
            batch,
            arcLanes.firstLane(entry),
            arcLanes.endLane(entry));
      }
    }
    return kernels.nearCircular().solve(batch, findsPeaks(), method == Method.CONE);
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
