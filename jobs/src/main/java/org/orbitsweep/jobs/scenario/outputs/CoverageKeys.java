package org.orbitsweep.jobs.scenario.outputs;

import java.util.List;
import java.util.OptionalLong;
import org.orbitsweep.engine.analysis.Analysis;
import org.orbitsweep.engine.analysis.coverage.CoverageAnalysis;
import org.orbitsweep.engine.analysis.coverage.CoverageFigures;
import org.orbitsweep.engine.analysis.coverage.CoverageViews;
import org.orbitsweep.engine.earth.Window;
import org.orbitsweep.engine.model.Design;
import org.orbitsweep.engine.table.Figure;
import org.orbitsweep.engine.table.Table;
import org.orbitsweep.engine.visibility.SunElevation;
import org.orbitsweep.jobs.input.InputLimits;
import org.orbitsweep.jobs.input.Range;
import org.orbitsweep.jobs.scenario.schema.Key;
import org.orbitsweep.jobs.scenario.schema.Layout;
import org.orbitsweep.jobs.scenario.schema.Section;
import org.orbitsweep.jobs.scenario.schema.Types;

/** The output and the section {@code coverage}. Its figures are given even without its table. */
final class CoverageKeys implements AnalysisKeys {
  static final String COVERAGE = "coverage";

  private static final Key<Integer> MIN_SATELLITES =
      Key.of("min_satellites", Types.integer(Range.of(1, InputLimits.SATELLITES)), "1");
  private static final Key<Double> MIN_REVISIT =
      Key.of("min_revisit_s", Types.number(new Range(0, 1e9, "Give it in seconds.")));
  private static final Key<Section> SECTION =
      Key.section(COVERAGE, Layout.of(MIN_SATELLITES, MIN_REVISIT));

  @Override
  public List<String> outputs() {
    return List.of(COVERAGE);
  }

  @Override
  public List<Key<?>> keys() {
    return List.of(SECTION);
  }

  @Override
  public List<Analysis> read(AnalysisRequest request) {
    Design design = request.design();
    boolean observes =
        design.constellation().hasSensors() || design.hasConstraint(SunElevation.class);
    return List.of(
        new CoverageAnalysis(
            request.root().get(SECTION).get(MIN_SATELLITES),
            minRevisitMicros(request.root().get(SECTION), design.window()),
            design.hasClouds() && design.siteCount() > 0,
            request.wantsOverSites(COVERAGE),
            observes && design.stationCount() == 0,
            asksAboutRevisits(request)));
  }

  private static OptionalLong minRevisitMicros(Section coverage, Window window) {
    if (!coverage.has(MIN_REVISIT)) {
      return OptionalLong.empty();
    }
    if (coverage.get(MIN_REVISIT) >= window.seconds()) {
      coverage.warn(
          MIN_REVISIT,
          "is no shorter than the window, so no site can have a revisit. Shorten it, or lengthen duration.");
    }
    return OptionalLong.of(Math.round(coverage.get(MIN_REVISIT) * 1e6));
  }

  /**
   * A sweep with goals asks about those alone. Goals judge the longest revisit by the longest gap,
   * which no window cuts away.
   */
  private static boolean asksAboutRevisits(AnalysisRequest request) {
    return !request.traits().isJudged()
        || request.judges(CoverageFigures.MEAN_REVISIT)
        || CoverageFigures.REVISIT_PERCENTILES.stream().anyMatch(request::judges);
  }

  @Override
  public Offer offer() {
    // CloudKeys offers the figures of clouds, since they need more than sites.
    List<Figure> figures =
        new CoverageAnalysis(1, OptionalLong.empty(), false, true, false, false).figures();
    List<Table<?>> tables =
        new CoverageAnalysis(1, OptionalLong.empty(), true, true, false, false).tables();
    return new Offer(tables, figures, figures, "sites", CoverageViews.ALL);
  }
}
