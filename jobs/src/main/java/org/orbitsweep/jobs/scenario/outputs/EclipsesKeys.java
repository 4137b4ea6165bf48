package org.orbitsweep.jobs.scenario.outputs;

import java.util.List;
import org.orbitsweep.engine.analysis.Analysis;
import org.orbitsweep.engine.analysis.eclipses.EclipsesAnalysis;

/** The output {@code eclipses}. */
final class EclipsesKeys implements AnalysisKeys {
  private static final String ECLIPSES = "eclipses";

  @Override
  public List<String> outputs() {
    return List.of(ECLIPSES);
  }

  @Override
  public List<Analysis> read(AnalysisRequest request) {
    return request.wants(ECLIPSES) ? List.of(new EclipsesAnalysis()) : List.of();
  }

  @Override
  public Offer offer() {
    return Offer.of("satellites", new EclipsesAnalysis());
  }
}
