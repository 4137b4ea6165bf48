package org.orbitsweep.engine.analysis.ensemble;

import java.util.ArrayList;
import java.util.List;
import org.orbitsweep.engine.analysis.AnalysisContext;
import org.orbitsweep.engine.analysis.Cost;
import org.orbitsweep.engine.analysis.StandaloneAnalysis;
import org.orbitsweep.engine.analysis.Workload;
import org.orbitsweep.engine.analysis.tracks.TrackRow;
import org.orbitsweep.engine.earth.Environment;
import org.orbitsweep.engine.earth.Window;
import org.orbitsweep.engine.model.Design;
import org.orbitsweep.engine.model.Ensemble;
import org.orbitsweep.engine.orbit.KeplerianElements;
import org.orbitsweep.engine.table.Figure;
import org.orbitsweep.engine.table.RowWriter;
import org.orbitsweep.engine.table.Table;

/**
 * Searches the batches of an ensemble.
 *
 * @param writesPasses whether each abstract pass gets a row
 * @param trackStepMicros the step of the table {@code tracks}, or 0 for none
 */
public record EnsembleAnalysis(boolean writesPasses, long trackStepMicros)
    implements StandaloneAnalysis {
  // The seconds that a sample takes: on the footprint's edge, and by the ordinary search.
  private static final double EDGE_SAMPLE = 5e-6;
  private static final double SEARCHED_SAMPLE = 7e-6;

  // The seconds to fit an arc, and to search it from one station.
  private static final double FITTED_ARC = 800e-9;
  private static final double SEARCHED_ARC = 250e-9;

  /**
   * The length of an arc in low orbit, in seconds. It grows with the perigee's radius to the power
   * 1.5.
   */
  private static final double LOW_ARC = 300;

  /** A usual pass in low orbit. */
  private static final double PASS_SECONDS = 450;

  @Override
  public List<Table<?>> tables() {
    List<Table<?>> tables = new ArrayList<>(List.of(EnsembleTables.BANDS));
    if (trackStepMicros > 0) {
      tables.add(EnsembleTables.TRACKS);
    }
    if (writesPasses) {
      tables.add(EnsembleTables.PASSES);
    }
    return tables;
  }

  @Override
  public List<Figure> figures() {
    return EnsembleFigures.ALL;
  }

  @Override
  public Cost cost(Workload workload) {
    double samples = workload.design().ensemble().samples();
    // A row of a pass is twice as wide as most.
    return Cost.ofSeconds(samples * secondsPerSample(workload.design()))
        .plusRows(writesPasses ? 2 * samples : 0)
        .plusRows(trackStepMicros > 0 ? samples * PASS_SECONDS * 1e6 / trackStepMicros : 0);
  }

  private static double secondsPerSample(Design design) {
    Ensemble ensemble = design.ensemble();
    if (ensemble.method() == Ensemble.Method.FOOTPRINT_EDGE) {
      return EDGE_SAMPLE;
    }
    KeplerianElements orbit = ensemble.orbit();
    double arcSeconds =
        LOW_ARC * Math.pow(orbit.perigeeRadius() / 7e6, 1.5) / (1 + orbit.eccentricity());
    double searchedSeconds =
        Math.min(2 * ensemble.longestPass(design.shape()), 4 * Math.PI / orbit.meanMotion());
    double satellitesPerSample =
        switch (ensemble.method()) {
          case VARIABLE_ORBIT -> 1.0 / VariableOrbit.STATIONS_PER_ORBIT;
          case FOLLOWING_SATELLITES -> 1;
          case FOLLOWING_STATIONS, FOOTPRINT_EDGE -> 1.0 / Ensemble.BATCH;
        };
    // Satellites are propagated a whole slab at a time.
    double fittedSeconds = searchedSeconds + Window.SLAB_MICROS / 1e6;
    return SEARCHED_SAMPLE
        + (searchedSeconds * SEARCHED_ARC + satellitesPerSample * fittedSeconds * FITTED_ARC)
            / arcSeconds;
  }

  @Override
  public double ownPasses(Design design) {
    return design.ensemble().samples();
  }

  @Override
  public int items(Design design) {
    return design.ensemble().batches();
  }

  @Override
  public void run(AnalysisContext context, int first, int end) {
    Design design = context.design();
    Ensemble ensemble = design.ensemble();
    Environment environment =
        context.shared().environment(design, ensemble.searched(design.window(), design.shape()));
    EnsembleSearch search =
        new EnsembleSearch(
            ensemble,
            environment,
            design.window(),
            design.siteSearch().conditions(0, 0),
            context.kernels());
    EnsembleSummary summary = new EnsembleSummary();
    for (int batch = first; batch < end; batch++) {
      for (AbstractPass pass : search.batch(batch)) {
        summary.add(ensemble, pass);
        if (pass.cutAtStart() || pass.cutAtEnd()) {
          context
              .warnings()
              .add(
                  "Some passes last for days. They are cut and flagged as clipped, so passes_per_day is too high.");
        }
        if (writesPasses && context.writesTables()) {
          context
              .writer(EnsembleTables.PASSES)
              .add(new EnsembleTables.PassRow(design.id(), pass, environment.window()));
        }
        if (trackStepMicros > 0 && context.writesTables()) {
          writeTrack(design, pass, environment.window(), context.writer(EnsembleTables.TRACKS));
        }
      }
      context.progress().accept(1.0 / (end - first));
    }
    context.totals().accept(new EnsembleTotals(summary));
  }

  private void writeTrack(
      Design design, AbstractPass pass, Window searched, RowWriter<TrackRow> writer) {
    long origin = Math.round(searched.secondsAt(design.window().start()) * 1e6);
    for (long micros =
            pass.track().start() + Math.floorMod(origin - pass.track().start(), trackStepMicros);
        micros < pass.track().end();
        micros += trackStepMicros) {
      writer.add(
          new TrackRow(
              design.id(),
              pass.id(),
              0,
              searched.utcMicros(micros),
              pass.track().at(micros / 1e6)));
    }
  }
}
