package org.orbitsweep.jobs.spark;

import java.util.Objects;
import java.util.function.Consumer;
import org.orbitsweep.engine.earth.Environment;
import org.orbitsweep.engine.earth.Window;
import org.orbitsweep.engine.ensemble.AbstractPass;
import org.orbitsweep.engine.ensemble.Ensemble;
import org.orbitsweep.engine.ensemble.EnsembleSearch;
import org.orbitsweep.engine.ensemble.EnsembleSummary;
import org.orbitsweep.jobs.plan.WorkSlice;
import org.orbitsweep.jobs.scenario.Design;
import org.orbitsweep.jobs.scenario.EnsembleFigures;
import org.orbitsweep.jobs.scenario.Output;
import org.orbitsweep.jobs.tables.EnsembleTables;
import org.orbitsweep.jobs.tables.TableWriter;
import org.orbitsweep.jobs.tables.TrackRow;

/** Searches some blocks of an ensemble, and writes their passes. */
final class Ensembles {
  private Ensembles() {}

  static void search(Task task, WorkSlice piece) {
    Design design = task.design(piece);
    Ensemble ensemble = Objects.requireNonNull(design.ensemble());
    Environment world = task.world(design);
    EnsembleSearch search =
        new EnsembleSearch(ensemble, world, design.window(), design.conditions(0), task.kernels);
    EnsembleSummary summary = new EnsembleSummary();
    for (int block = piece.first(); block < piece.last(); block++) {
      for (AbstractPass pass : search.block(block)) {
        summary.add(ensemble, pass);
        if (pass.cutAtStart() || pass.cutAtEnd()) {
          task.outcome.warnings.add(
              "Some passes last for days. They are cut and flagged as clipped, so passes_per_day is too high.");
        }
        if (design.wants(Output.ENSEMBLE_PASSES)) {
          task.writer(EnsembleTables.PASSES)
              .add(new EnsembleTables.PassRow(design.id(), pass, world.window()));
        }
        if (design.wants(Output.TRACKS)) {
          writeTrack(design, pass, world.window(), task.writer(TrackRow.OF_ENSEMBLES));
        }
      }
      task.step(piece, piece.last() - piece.first());
    }
    if (piece.last() - piece.first() == ensemble.blocks()) {
      task.outcome.figures.put(
          design.id(), finish(design, summary, task.writer(EnsembleTables.BANDS)::add));
    } else {
      task.outcome.addPartial(design.id(), summary);
    }
  }

  private static void writeTrack(
      Design design, AbstractPass pass, Window searched, TableWriter<TrackRow> writer) {
    long step = design.stepMicros(Output.TRACKS);
    long origin = Math.round(searched.secondsAt(design.window().start()) * 1e6);
    for (long micros = pass.track().start() + Math.floorMod(origin - pass.track().start(), step);
        micros < pass.track().end();
        micros += step) {
      writer.add(
          new TrackRow(
              design.id(),
              pass.id(),
              0,
              searched.utcMicros(micros),
              pass.track().at(micros / 1e6)));
    }
  }

  /** Gives the row of each band, and returns the figures of the whole territory. */
  static double[] finish(
      Design design, EnsembleSummary summary, Consumer<EnsembleTables.BandRow> bands) {
    Ensemble ensemble = Objects.requireNonNull(design.ensemble());
    double territory = design.shape().zoneArea(ensemble.south(), ensemble.north());
    for (int band = 0; band < ensemble.bands(); band++) {
      double south = ensemble.bandSouth(band);
      double north = ensemble.bandSouth(band + 1);
      bands.accept(
          new EnsembleTables.BandRow(
              design.id(),
              south,
              north,
              EnsembleFigures.of(
                  summary.band(band), territory / design.shape().zoneArea(south, north))));
    }
    return EnsembleFigures.of(summary.whole(), 1);
  }
}
