package org.orbitsweep.jobs.scenario.outputs;

import java.util.List;
import org.orbitsweep.engine.analysis.Analysis;
import org.orbitsweep.engine.analysis.delivery.DataPath;
import org.orbitsweep.engine.analysis.delivery.DeliveryColumns;
import org.orbitsweep.engine.analysis.passes.PassesAnalysis;
import org.orbitsweep.engine.analysis.passes.PassesViews;

/** The output {@code passes}. */
final class PassesKeys implements AnalysisKeys {
  static final String PASSES = "passes";

  @Override
  public List<String> outputs() {
    return List.of(PASSES);
  }

  @Override
  public List<Analysis> read(AnalysisRequest request) {
    if (!request.wantsOverSites(PASSES)) {
      return List.of();
    }
    return List.of(new PassesAnalysis(request.traits().hasSensors()));
  }

  @Override
  public Offer offer() {
    return Offer.of(
            "sites", new PassesAnalysis(true, List.of(new DeliveryColumns(DataPath.DIRECT))))
        .shownBy(PassesViews.ALL);
  }
}
