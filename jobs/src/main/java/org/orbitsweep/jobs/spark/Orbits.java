package org.orbitsweep.jobs.spark;

import org.orbitsweep.engine.propagation.Fleet;
import org.orbitsweep.jobs.plan.Piece;
import org.orbitsweep.jobs.scenario.Design;
import org.orbitsweep.jobs.scenario.Output;
import org.orbitsweep.jobs.tables.TableWriter;
import org.orbitsweep.jobs.tables.Tables;

/** Writes the tables of a block of satellites that need no sites. */
final class Orbits {
  private Orbits() {}

  static void write(Task task, Piece piece) {
    Design design = task.design(piece);
    Fleet fleet = task.fleet(design, piece);
    TableWriter<Tables.EphemerisRow> writer = task.writer(Tables.EPHEMERIS);
    long samples = design.samples(Output.EPHEMERIS);
    for (long sample = 0; sample < samples; sample++) {
      long micros = sample * design.stepMicros(Output.EPHEMERIS);
      long time = design.window().utcMicros(micros);
      fleet.statesAt(
          micros / 1e6,
          (satellite, gcrf, earthFixed) ->
              writer.add(
                  new Tables.EphemerisRow(
                      design.id(),
                      piece.first() + satellite,
                      time,
                      gcrf,
                      design.shape().toGeodetic(earthFixed))));
      task.step(piece, samples);
    }
  }
}
