package org.orbitsweep.jobs.spark;

import java.util.List;
import org.orbitsweep.engine.earth.Ellipsoid;
import org.orbitsweep.engine.earth.Window;
import org.orbitsweep.engine.propagation.Arcs;
import org.orbitsweep.engine.propagation.Fleet;
import org.orbitsweep.engine.visibility.Eclipses;
import org.orbitsweep.engine.visibility.SatelliteFrame;
import org.orbitsweep.engine.visibility.Sensor;
import org.orbitsweep.engine.visibility.SwathEdge;
import org.orbitsweep.jobs.plan.WorkSlice;
import org.orbitsweep.jobs.scenario.Design;
import org.orbitsweep.jobs.scenario.Output;
import org.orbitsweep.jobs.tables.OrbitTables;
import org.orbitsweep.jobs.tables.TableWriter;

/** Writes the tables of a block of satellites that need no sites. */
final class Orbits {
  private final Task task;
  private final WorkSlice piece;
  private final Design design;
  private final long steps;

  Orbits(Task task, WorkSlice piece) {
    this.task = task;
    this.piece = piece;
    design = task.design(piece);
    steps =
        (design.wants(Output.EPHEMERIS) ? design.samples(Output.EPHEMERIS) : 0)
            + (needsArcs() ? design.window().slabs() : 0);
  }

  private boolean needsArcs() {
    return design.wants(Output.ECLIPSES) || design.wants(Output.SWATHS);
  }

  void write() {
    if (design.wants(Output.EPHEMERIS)) {
      writeEphemeris(task.fleet(design, piece));
    }
    if (needsArcs()) {
      writeFromArcs(task.fleet(design, piece));
    }
  }

  private void writeEphemeris(Fleet fleet) {
    TableWriter<OrbitTables.EphemerisRow> writer = task.writer(OrbitTables.EPHEMERIS);
    for (long micros = 0;
        micros < design.window().micros();
        micros += design.stepMicros(Output.EPHEMERIS)) {
      long time = design.window().utcMicros(micros);
      fleet.statesAt(
          micros / 1e6,
          (satellite, gcrf, earthFixed) ->
              writer.add(
                  new OrbitTables.EphemerisRow(
                      design.id(),
                      piece.first() + satellite,
                      time,
                      gcrf,
                      design.shape().toGeodetic(earthFixed))));
      task.step(piece, steps);
    }
  }

  private void writeFromArcs(Fleet fleet) {
    Eclipses eclipses =
        new Eclipses(
            task.world(design),
            eclipse ->
                task.writer(OrbitTables.ECLIPSES)
                    .add(
                        new OrbitTables.EclipseRow(
                            design.id(),
                            piece.first() + eclipse.satellite(),
                            eclipse,
                            design.window())));
    Arcs arcs = new Arcs();
    for (int slab = 0; slab < design.window().slabs(); slab++) {
      fleet.fill(slab, arcs);
      if (design.wants(Output.ECLIPSES)) {
        eclipses.search(arcs);
      }
      for (int arc = 0; arc < arcs.size() && design.wants(Output.SWATHS); arc++) {
        writeSwaths(arcs, arc);
      }
      task.step(piece, steps);
    }
    eclipses.finish();
  }

  private void writeSwaths(Arcs arcs, int arc) {
    TableWriter<OrbitTables.SwathRow> writer = task.writer(OrbitTables.SWATHS);
    Ellipsoid shape = design.shape();
    SatelliteFrame view = new SatelliteFrame(shape);
    view.enter(arcs, arc);
    int id = piece.first() + arcs.satellite(arc);
    List<Sensor> sensors = design.members().get(id).sensors();
    long step = design.stepMicros(Output.SWATHS);
    for (long micros = Window.samplesBefore(arcs.start(arc), step) * step;
        micros < arcs.end(arc);
        micros += step) {
      double u = view.argument((double) micros);
      long time = design.window().utcMicros(micros);
      Ellipsoid.Geodetic below = shape.toGeodetic(view.moveTo(u).position());
      if (sensors.isEmpty()) {
        writer.add(new OrbitTables.SwathRow(design.id(), id, null, time, below, null, null));
      }
      for (int k = 0; k < sensors.size(); k++) {
        Sensor sensor = sensors.get(k);
        writer.add(
            new OrbitTables.SwathRow(
                design.id(),
                id,
                k,
                time,
                below,
                SwathEdge.of(view, u, sensor, sensor.left(), shape),
                SwathEdge.of(view, u, sensor, sensor.right(), shape)));
      }
    }
  }
}
