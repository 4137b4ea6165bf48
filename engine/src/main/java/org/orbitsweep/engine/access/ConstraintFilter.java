package org.orbitsweep.engine.access;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.orbitsweep.engine.earth.Environment;
import org.orbitsweep.engine.interval.Intervals;
import org.orbitsweep.engine.propagation.Arcs;
import org.orbitsweep.engine.simd.SightBatch;
import org.orbitsweep.engine.visibility.Conditions;
import org.orbitsweep.engine.visibility.Constraint;
import org.orbitsweep.engine.visibility.Horizon;
import org.orbitsweep.engine.visibility.IntervalBatch;
import org.orbitsweep.engine.visibility.SatelliteFrame;
import org.orbitsweep.engine.visibility.Sensor;
import org.orbitsweep.engine.visibility.SensorView;
import org.orbitsweep.engine.visibility.SunEphemeris;

/** Cuts the intervals above the mask down to where every other condition holds too. */
final class ConstraintFilter implements IntervalSink, IntervalBatch {
  private final SightBatch batch;
  private final Arcs arcs;
  private final Conditions conditions;

  private final IntervalSink next;

  private final SatelliteFrame satellite;
  private final SensorView view;
  private final SunEphemeris sun;
  private final Skyline skyline;
  private int currentLane;
  private int currentSite;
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

    this.next = next;
    satellite = new SatelliteFrame(world.shape());
    view = new SensorView(satellite);
    sun = new SunEphemeris(world);
    skyline = new Skyline(batch);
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
    sensors = conditions.sensorsOf(arcs.satellite(arc));
    satellite.enter(arcs, arc);
    sun.enter(arcs.start(arc));
  }

  @Override
  public void keepPositive(Margin margin) {
    open.keep(u -> margin.at(0, u), satellite.resolution());
  }

  @Override
  public double rangeSquared(int interval, double u) {
    return batch.rangeSquared(currentLane, u);
  }

  @Override
  public double sinSunElevation(int interval, double u) {
    return sun.sinElevation(
        satellite.micros(u), Objects.requireNonNull(tile).places, currentSite * Tile.PLACE_SIZE);
  }

  @Override
  public double sunlight(int interval, double u) {
    return sun.lit(satellite, u);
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
    currentLane = lane;
    currentSite = site;
    for (Constraint constraint : conditions.visibility().constraints()) {
      constraint.cut(this);
    }
    int place = site * Tile.PLACE_SIZE;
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
