package org.orbitsweep.jobs.scenario.outputs;

import java.util.List;
import org.orbitsweep.engine.analysis.Analysis;
import org.orbitsweep.engine.analysis.delivery.DataPath;
import org.orbitsweep.engine.analysis.delivery.DeliveryColumns;
import org.orbitsweep.engine.analysis.passes.PassesAnalysis;
import org.orbitsweep.engine.analysis.passes.PassesViews;
import org.orbitsweep.jobs.scenario.schema.Key;
import org.orbitsweep.jobs.scenario.schema.Layout;
import org.orbitsweep.jobs.scenario.schema.Section;
import org.orbitsweep.jobs.scenario.schema.Types;

/** The output and the section {@code passes}. */
final class PassesKeys implements AnalysisKeys {
  static final String PASSES = "passes";

  private static final Key<Boolean> GEOMETRY = Key.of("geometry", Types.BOOLEAN, "false");
  private static final Key<Section> SECTION = Key.section(PASSES, Layout.of(GEOMETRY));

  @Override
  public List<String> outputs() {
    return List.of(PASSES);
  }

  @Override
  public List<Key<?>> keys() {
    return List.of(SECTION);
  }

  @Override
  public List<Analysis> read(AnalysisRequest request) {
    Section root = request.root();
    boolean withGeometry = root.has(SECTION) && root.get(SECTION).get(GEOMETRY);
    if (!request.wantsOverSites(PASSES)) {
      if (withGeometry) {
        root.get(SECTION)
            .warn(
                GEOMETRY,
                "adds columns to passes, which is not among the outputs. List it there, or remove this key.");
      }
      return List.of();
    }
    return List.of(new PassesAnalysis(request.traits().hasSensors(), withGeometry, List.of()));
  }

  @Override
  public Offer offer() {
    return Offer.of(
            "sites", new PassesAnalysis(true, true, List.of(new DeliveryColumns(DataPath.DIRECT))))
        .shownBy(PassesViews.ALL);
  }
}
