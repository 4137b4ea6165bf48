package org.orbitsweep.jobs.scenario.outputs;

import java.util.List;
import org.orbitsweep.engine.analysis.Analysis;
import org.orbitsweep.engine.analysis.ensemble.EnsembleAnalysis;
import org.orbitsweep.engine.analysis.ensemble.EnsembleFigures;
import org.orbitsweep.engine.analysis.ensemble.EnsembleTables;
import org.orbitsweep.engine.analysis.ensemble.EnsembleViews;
import org.orbitsweep.engine.model.Design;
import org.orbitsweep.jobs.scenario.design.EnsembleKeys;
import org.orbitsweep.jobs.scenario.schema.Section;

/** The outputs of an ensemble, which stand in place of all others. */
final class EnsembleOutputKeys implements AnalysisKeys {
  static final String PASSES = "ensemble_passes";

  @Override
  public List<String> outputs() {
    return List.of(PASSES, SampledKeys.TRACKS.name());
  }

  @Override
  public boolean suitsEnsembles() {
    return true;
  }

  @Override
  public List<Analysis> read(AnalysisRequest request) {
    Section root = request.root();
    if (!request.isEnsemble()) {
      if (request.wants(PASSES)) {
        throw root.place(Outputs.KEY)
            .error("the output " + PASSES + " needs an ensemble. Add one, or ask for passes.");
      }
      return List.of();
    }
    for (String output : request.outputs()) {
      if (!outputs().contains(output)) {
        throw root.place(Outputs.KEY)
            .error(
                "the output "
                    + output
                    + " is not made by an ensemble. Choose from "
                    + String.join(" and ", outputs())
                    + ".");
      }
    }
    Design design = request.design();
    return List.of(
        new EnsembleAnalysis(
            EnsembleKeys.read(root, design.window(), design.shape(), request.inputs()),
            request.wants(PASSES),
            request.wants(SampledKeys.TRACKS.name()) ? SampledKeys.TRACKS.stepMicros(root) : 0));
  }

  @Override
  public Offer offer() {
    return new Offer(
        EnsembleTables.ALL, EnsembleFigures.ALL, List.of(), "an ensemble", EnsembleViews.ALL);
  }
}
