package org.orbitsweep.engine.analysis.ensemble;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.orbitsweep.engine.model.Ensemble;

/**
 * The statistics of an ensemble, by band of latitude. Those of different batches can be added. Its
 * size does not grow with the samples, beyond the bins of its histograms.
 */
final class EnsembleSummary implements Serializable {
  private final List<PassStatistics> bands = new ArrayList<>();

  void add(Ensemble ensemble, AbstractPass pass) {
    band(ensemble.bandOf(pass.latitude())).add(pass);
  }

  void add(EnsembleSummary other) {
    for (int index = 0; index < other.bands.size(); index++) {
      band(index).add(other.bands.get(index));
    }
  }

  /** Its weights are still those of the whole territory. */
  PassStatistics band(int index) {
    while (bands.size() <= index) {
      bands.add(new PassStatistics());
    }
    return bands.get(index);
  }

  PassStatistics whole() {
    PassStatistics whole = new PassStatistics();
    bands.forEach(whole::add);
    return whole;
  }
}
