package org.orbitsweep.engine.access;

import java.util.List;
import java.util.Objects;
import org.hipparchus.util.FastMath;
import org.jspecify.annotations.Nullable;
import org.orbitsweep.engine.earth.Environment;
import org.orbitsweep.engine.interval.Intervals;
import org.orbitsweep.engine.propagation.Arcs;
import org.orbitsweep.engine.simd.SightBatch;
import org.orbitsweep.engine.visibility.Conditions;
import org.orbitsweep.engine.visibility.Horizon;
import org.orbitsweep.engine.visibility.SatelliteFrame;
import org.orbitsweep.engine.visibility.Sensor;
import org.orbitsweep.engine.visibility.SensorView;
import org.orbitsweep.engine.visibility.SunEphemeris;

/** Cuts the intervals above the mask down to where every other condition holds too. */
final class ConstraintFilter implements IntervalSink {
  private final SightBatch batch;
  private final Arcs arcs;
  private final Conditions conditions;
  private final Conditions.VisibilityLimits limits;
  private final IntervalSink next;

  private final SatelliteFrame satellite;
  private final SensorView view;
  private final SunEphemeris sun;
  private final Skyline skyline;
  private final double sinLowestSun;
  private final double sinHighestSun;

  private final Intervals lit = new Intervals();
  private final Intervals open = new Intervals();
  private final Intervals seen = new Intervals();
  private final Intervals union = new Intervals();
  private List<Sensor> sensors = List.of();
  private int arc = -1;
  private @Nullable Tile tile;

  ConstraintFilter(
      SightBatch batch, Arcs arcs, Conditions conditions, Environment world, IntervalSink next) {
    this.batch = batch;
    this.arcs = arcs;
    this.conditions = conditions;
    this.limits = conditions.limits();
    this.next = next;
    satellite = new SatelliteFrame(world.shape());
    view = new SensorView(satellite);
    sun = new SunEphemeris(world);
    skyline = new Skyline(batch);
    sinLowestSun = FastMath.sin(limits.lowestSun());
    sinHighestSun = FastMath.sin(limits.highestSun());
  }

  void begin(Tile searched) {
    tile = searched;
    arc = -1;
  }

  @Override
  public void enter(int index) {
    next.enter(index);
    if (index == arc) {
      return;
    }
    arc = index;
    sensors = conditions.sensors().apply(arcs.satellite(arc));
    satellite.enter(arcs, arc);
    if (limits.needSun()) {
      sun.enter(arcs.start(arc));
    }
    if (limits.lit()) {
      lit.clear().addPositive(u -> sun.lit(satellite, u), -1, 1, satellite.resolution());
    }
  }

  @Override
  public void add(
      int lane,
      int site,
      int channel,
      double from,
      double to,
      double top,
      double peak,
      double rangeSquared) {
    Tile sites = Objects.requireNonNull(tile);
    double resolution = satellite.resolution();
    Horizon horizon =
        conditions.horizons().isEmpty() ? null : conditions.horizons().get(sites.siteId(site));
    if (horizon == null) {
      open.clear().add(from, to);
    } else {
      skyline.above(horizon, lane, from, top, to, resolution, open.clear());
    }
    if (limits.lit()) {
      open.intersect(lit);
    }
    if (limits.maxRange() < Double.POSITIVE_INFINITY) {
      open.keep(
          u -> limits.maxRange() * limits.maxRange() - batch.rangeSquared(lane, u), resolution);
    }
    int place = site * Tile.PLACE_SIZE;
    if (sinLowestSun > -1) {
      open.keep(
          u -> sun.sinElevation(satellite.micros(u), sites.places, place) - sinLowestSun,
          resolution);
    }
    if (sinHighestSun < 1) {
      open.keep(
          u -> sinHighestSun - sun.sinElevation(satellite.micros(u), sites.places, place),
          resolution);
    }
    if (sensors.isEmpty()) {
      emit(open, lane, site, ONLY, top);
      return;
    }
    // A negative mask lets an antenna look below its horizon, but no sensor sees through the Earth.
    double sinDip = sites.places[place + Tile.SIN_DIP];
    if (batch.sinMask(lane) < sinDip) {
      open.keep(
          u ->
              batch.component(SightBatch.UP, lane, u)
                  - sinDip * Math.sqrt(batch.rangeSquared(lane, u)),
          resolution);
    }
    view.aimAt(sites.places[place], sites.places[place + 1], sites.places[place + 2]);
    look(lane, site, top);
  }

  private void look(int lane, int site, double top) {
    if (sensors.size() == 1) {
      view.keep(sensors.get(0), open);
      emit(open, lane, site, ONLY, top);
      return;
    }
    union.clear();
    for (int sensor = 0; sensor < sensors.size(); sensor++) {
      view.keep(sensors.get(sensor), seen.set(open));
      emit(seen, lane, site, FIRST_SENSOR + sensor, top);
      union.add(seen);
    }
    emit(union, lane, site, UNION, top);
  }

  private void emit(Intervals intervals, int lane, int site, int channel, double top) {
    for (int k = 0; k < intervals.size(); k++) {
      double from = intervals.from(k);
      double to = intervals.to(k);
      next.add(batch, lane, site, channel, from, to, top < from ? from : top > to ? to : top);
    }
  }
}
