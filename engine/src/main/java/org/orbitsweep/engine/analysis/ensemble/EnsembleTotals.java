package org.orbitsweep.engine.analysis.ensemble;

import org.orbitsweep.engine.analysis.DesignCase;
import org.orbitsweep.engine.analysis.Findings;
import org.orbitsweep.engine.analysis.Totals;
import org.orbitsweep.engine.model.Design;
import org.orbitsweep.engine.model.Ensemble;
import org.orbitsweep.engine.table.FigureValues;

/**
 * Turns the statistics of an ensemble into its figures, and into a row for each band of latitude.
 */
record EnsembleTotals(EnsembleSummary summary) implements Totals {
  @Override
  public void add(Totals other) {
    summary.add(((EnsembleTotals) other).summary);
  }

  @Override
  public void conclude(DesignCase designCase, Findings findings) {
    Design design = designCase.design();
    Ensemble ensemble = design.ensemble();
    double territory = design.shape().zoneArea(ensemble.south(), ensemble.north());
    for (int band = 0; band < ensemble.bands(); band++) {
      double south = ensemble.bandSouth(band);
      double north = ensemble.bandSouth(band + 1);
      FigureValues values =
          EnsembleFigures.of(summary.band(band), territory / design.shape().zoneArea(south, north));
      findings
          .writer(EnsembleTables.BANDS)
          .add(new EnsembleTables.BandRow(design.id(), south, north, values));
    }
    findings.whole().putAll(EnsembleFigures.of(summary.whole(), 1));
  }
}
