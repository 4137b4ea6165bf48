package org.orbitsweep.jobs.spark;

import org.orbitsweep.engine.earth.Window;
import org.orbitsweep.engine.propagation.Fleet;
import org.orbitsweep.engine.simd.Kernels;
import org.orbitsweep.jobs.scenario.Design;
import org.orbitsweep.jobs.scenario.Output;
import org.orbitsweep.jobs.tables.TableWriter;
import org.orbitsweep.jobs.tables.Tables;

/** Writes the sampled states of a block of satellites. */
final class Ephemeris {
  private Ephemeris() {}

  /** The steps that all units together report to the progress. */
  static long steps(Work work) {
    return work.wants(Output.EPHEMERIS) ? samples(work.design()) * work.plan().satellites() : 0;
  }

  private static long samples(Design design) {
    return Window.samplesBefore(design.window().micros(), design.ephemerisStepMicros());
  }

  static Outcome write(Work work, WorkUnit unit, Progress progress) {
    Design design = work.design();
    Kernels kernels = Kernels.fastest();
    Fleet fleet = new Fleet(work.satellites(unit.first(), unit.last()), work.world(), kernels);
    TableWriter<Tables.EphemerisRow> writer = work.writer(Tables.EPHEMERIS);
    for (long sample = 0; sample < samples(design); sample++) {
      long micros = sample * design.ephemerisStepMicros();
      long time = design.window().utcMicros(micros);
      fleet.statesAt(
          micros / 1e6,
          (satellite, gcrf, earthFixed) ->
              writer.add(
                  new Tables.EphemerisRow(
                      design.id(),
                      unit.first() + satellite,
                      time,
                      gcrf,
                      design.shape().toGeodetic(earthFixed))));
      progress.add(unit.last() - unit.first());
    }
    Outcome outcome = new Outcome();
    outcome.ran(kernels);
    outcome.files.addAll(writer.finish());
    return outcome;
  }
}
