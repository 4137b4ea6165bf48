package org.orbitsweep.jobs.scenario.outputs;

import java.util.List;
import org.orbitsweep.engine.analysis.Analysis;
import org.orbitsweep.engine.analysis.separation.SeparationAnalysis;
import org.orbitsweep.engine.analysis.separation.SeparationViews;

/** The output {@code separation}, which a goal or a requirement on its figure also turns on. */
final class SeparationKeys implements AnalysisKeys {
  private static final String SEPARATION = "separation";

  @Override
  public List<String> outputs() {
    return List.of(SEPARATION);
  }

  @Override
  public List<Analysis> read(AnalysisRequest request) {
    return request.wants(SEPARATION) || request.judges(SeparationAnalysis.MIN_SEPARATION)
        ? List.of(new SeparationAnalysis())
        : List.of();
  }

  @Override
  public Offer offer() {
    return Offer.of("satellites", new SeparationAnalysis()).shownBy(SeparationViews.ALL);
  }
}
