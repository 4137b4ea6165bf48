package org.orbitsweep.engine.access;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.orbitsweep.engine.earth.Environment;
import org.orbitsweep.engine.interval.Intervals;
import org.orbitsweep.engine.propagation.Arcs;
import org.orbitsweep.engine.simd.Kernels;
import org.orbitsweep.engine.simd.passes.SightBatch;
import org.orbitsweep.engine.visibility.ArcLanes;
import org.orbitsweep.engine.visibility.Conditions;
import org.orbitsweep.engine.visibility.ConstraintSolver;
import org.orbitsweep.engine.visibility.IntervalBatch;
import org.orbitsweep.engine.visibility.LaneIntervals;
import org.orbitsweep.engine.visibility.Outages;
import org.orbitsweep.engine.visibility.Sensor;
import org.orbitsweep.engine.visibility.SensorSolver;
import org.orbitsweep.engine.visibility.SphericalCap;

/** Cuts a batch's intervals above the mask down to where every other condition holds too. */
final class ConstraintFilter {
  /** Returned by {@link #judge}, in place of a set of bits, when some constraint never holds. */
  static final int NEVER = -1;

  /** The bits of all constraints, for an arc that has not been judged. */
  static final int ALL = Integer.MAX_VALUE;

  private final SightBatch sight;
  private final Arcs arcs;
  private final ArcLanes arcLanes;
  private final Conditions conditions;
  private final IntervalSink sink;
  private final IntervalBatch batch;
  private final ConstraintSolver[] solvers;
  private final SensorSolver sensorSolver;

  private final Skyline skyline;

  /** The constraints that may cut any arc of the batch, as bits. */
  private int cutsBatch;

  /** The sensors that all satellites of the batch carry. */
  private List<Sensor> sensors = List.of();

  private final LaneIntervals unobstructed = new LaneIntervals();
  private final List<LaneIntervals> bySensor = new ArrayList<>();
  private final int[] nextOfSensor = new int[Sensor.MOST];

  ConstraintFilter(
      Kernels kernels,
      SightBatch sight,
      Arcs arcs,
      ArcLanes arcLanes,
      Conditions conditions,
      Environment environment,
      IntervalSink sink) {
    this.sight = sight;
    this.arcs = arcs;
    this.arcLanes = arcLanes;
    this.conditions = conditions;
    this.sink = sink;
    batch = new IntervalBatch(sight, arcs, arcLanes, kernels.margins());
    solvers =
        conditions.visibility().constraints().stream()
            .map(constraint -> constraint.solver(environment, kernels))
            .toArray(ConstraintSolver[]::new);
    if (solvers.length >= Integer.SIZE) {
      throw new IllegalArgumentException("there are more constraints than bits for them");
    }
    sensorSolver = new SensorSolver(environment.shape());
    skyline = new Skyline(sight, kernels.angles());
  }

  /** The range beyond which some constraint never holds, in metres. */
  double maxRange() {
    return Arrays.stream(solvers)
        .mapToDouble(ConstraintSolver::maxRange)
        .reduce(Double.POSITIVE_INFINITY, Math::min);
  }

  void beginSlab() {
    sensorSolver.beginSlab(arcs);
    for (ConstraintSolver solver : solvers) {
      solver.beginSlab(arcs);
    }
  }

  /**
   * The constraints that may cut an arc for the sites in a cap, as bits, or {@link #NEVER} if none
   * of those sites can see it.
   */
  int judge(int arc, SphericalCap sites) {
    int cutting = 0;
    for (int k = 0; k < solvers.length; k++) {
      ConstraintSolver.Verdict verdict = solvers[k].judge(arc, sites);
      if (verdict == ConstraintSolver.Verdict.NEVER) {
        return NEVER;
      }
      cutting |= verdict == ConstraintSolver.Verdict.PARTLY ? 1 << k : 0;
    }
    return cutting;
  }

  private static boolean includes(int constraints, int constraint) {
    return (constraints >> constraint & 1) != 0;
  }

  /**
   * Removes from a list the sites that the {@code cutting} constraints rule out on an arc, and
   * returns how many remain.
   */
  int cull(int arc, int cutting, Tile tile, int[] sites, int count) {
    int left = count;
    for (int k = 0; cutting != ALL && k < solvers.length; k++) {
      if (includes(cutting, k)) {
        left = solvers[k].cull(arc, tile.vectors, sites, left);
      }
    }
    return left;
  }

  /** Whether an arc can join the batch, whose satellites must all carry the same sensors. */
  boolean fitsBatch(int arc) {
    return sensors.equals(conditions.sensorsOf(arcs.satellite(arc)));
  }

  /** Notes that an arc has joined the batch, with the constraints that may cut it. */
  void join(int arc, int cutting) {
    sensors = conditions.sensorsOf(arcs.satellite(arc));
    cutsBatch |= cutting & ((1 << solvers.length) - 1);
  }

  /** Whether {@link #cut} will read the lines of sight of the current batch. */
  boolean needsLinesOfSight(Tile tile) {
    boolean needs =
        !conditions.horizons().isEmpty() || (!sensors.isEmpty() && tile.looksThroughEarth);
    for (int k = 0; k < solvers.length; k++) {
      needs |= includes(cutsBatch, k) && solvers[k].needsLinesOfSight();
    }
    return needs;
  }

  /**
   * Cuts the intervals that the kernels have just found, and gives what remains to the sink.
   *
   * @param areInSensor whether the kernels have already solved for the sensor
   * @return false if no condition could cut the intervals, in which case the sink was not called
   */
  boolean cut(Tile tile, LaneIntervals found, boolean areInSensor) {
    List<Sensor> unsolved = areInSensor ? List.of() : sensors;
    boolean mayCut =
        !unsolved.isEmpty()
            || !conditions.horizons().isEmpty()
            || !conditions.outages().isEmpty()
            || cutsBatch != 0;
    if (mayCut) {
      batch.begin(tile.vectors, found);
      cutByTerrainAndConstraints(tile);
      if (batch.intervals().size() > 0) {
        cutBySensors(tile, unsolved);
      }
    }
    return mayCut;
  }

  private void cutByTerrainAndConstraints(Tile tile) {
    if (!conditions.horizons().isEmpty()) {
      skyline.cut(batch, lane -> conditions.horizons().get(tile.siteId(sight.site(lane))));
    }
    if (!conditions.outages().isEmpty()) {
      batch.cut((interval, kept) -> keepOutsideOutages(tile, interval, kept));
    }
    for (int k = 0; k < solvers.length; k++) {
      if (includes(cutsBatch, k) && batch.intervals().size() > 0) {
        solvers[k].cut(batch);
      }
    }
    cutsBatch = 0;
  }

  private void keepOutsideOutages(Tile tile, int interval, Intervals kept) {
    LaneIntervals all = batch.intervals();
    int arc = batch.arc(all.lane(interval));
    conditions
        .outages()
        .getOrDefault(tile.siteId(sight.site(all.lane(interval))), Outages.NONE)
        .addOutside(all.from(interval), all.to(interval), arcs.middle(arc), arcs.half(arc), kept);
  }

  private void cutBySensors(Tile tile, List<Sensor> unsolved) {
    if (!unsolved.isEmpty() && tile.looksThroughEarth) {
      batch.cut((interval, kept) -> keepAboveLimb(tile, interval, kept));
    }
    if (unsolved.size() > 1) {
      cutBySeveralSensors();
      return;
    }
    if (unsolved.size() == 1) {
      sensorSolver.cut(batch, unsolved.get(0));
    }
    sink.addAll(arcLanes, batch.intervals());
  }

  /**
   * A negative mask lets an antenna look below its horizon, but no sensor sees through the Earth.
   */
  private void keepAboveLimb(Tile tile, int interval, Intervals kept) {
    LaneIntervals all = batch.intervals();
    double sinDip = tile.sinDips[sight.site(all.lane(interval))];
    if (sight.sinMask(all.lane(interval)) < sinDip) {
      batch.addPositive(
          (lane, u) ->
              sight.component(SightBatch.UP, lane, u)
                  - sinDip * Math.sqrt(sight.rangeSquared(lane, u)),
          interval,
          kept);
    } else {
      kept.add(all.from(interval), all.to(interval));
    }
  }

  private void cutBySeveralSensors() {
    unobstructed.set(batch.intervals());
    for (int sensor = 0; sensor < sensors.size(); sensor++) {
      if (sensor == bySensor.size()) {
        bySensor.add(new LaneIntervals());
      }
      batch.intervals().set(unobstructed);
      sensorSolver.cut(batch, sensors.get(sensor));
      bySensor.get(sensor).set(batch.intervals());
      nextOfSensor[sensor] = 0;
    }
    for (int entry = 0; entry < arcLanes.size(); entry++) {
      for (int sensor = 0; sensor < sensors.size(); sensor++) {
        int first = nextOfSensor[sensor];
        nextOfSensor[sensor] = bySensor.get(sensor).endOfLanes(first, arcLanes.endLane(entry));
        sink.add(
            arcLanes.arc(entry),
            IntervalSink.FIRST_SENSOR + sensor,
            bySensor.get(sensor),
            first,
            nextOfSensor[sensor]);
      }
    }
  }
}
