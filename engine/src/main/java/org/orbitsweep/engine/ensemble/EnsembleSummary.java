package org.orbitsweep.engine.ensemble;

import java.io.Serializable;
import java.util.HashMap;
import java.util.Map;

/** The statistics of an ensemble, by band of latitude. Those of different blocks can be added. */
public final class EnsembleSummary implements Serializable {
  private final Map<Integer, PassStatistics> bands = new HashMap<>();

  public void add(Ensemble ensemble, AbstractPass pass) {
    band(ensemble.bandOf(pass.latitude())).add(pass);
  }

  public void add(EnsembleSummary other) {
    other.bands.forEach((index, statistics) -> band(index).add(statistics));
  }

  /** Its weights are still those of the whole territory. */
  public PassStatistics band(int index) {
    return bands.computeIfAbsent(index, unused -> new PassStatistics());
  }

  public PassStatistics whole() {
    PassStatistics whole = new PassStatistics();
    bands.values().forEach(whole::add);
    return whole;
  }
}
