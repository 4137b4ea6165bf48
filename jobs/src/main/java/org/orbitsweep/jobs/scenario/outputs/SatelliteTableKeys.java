package org.orbitsweep.jobs.scenario.outputs;

import java.util.List;
import org.orbitsweep.engine.analysis.Analysis;
import org.orbitsweep.engine.analysis.satellites.SatellitesAnalysis;

/** The table {@code satellites}, which is always written and has no key. */
final class SatelliteTableKeys implements AnalysisKeys {
  @Override
  public List<String> outputs() {
    return List.of();
  }

  @Override
  public List<Analysis> read(AnalysisRequest request) {
    return List.of(new SatellitesAnalysis());
  }

  @Override
  public Offer offer() {
    return Offer.of("satellites", new SatellitesAnalysis());
  }
}
