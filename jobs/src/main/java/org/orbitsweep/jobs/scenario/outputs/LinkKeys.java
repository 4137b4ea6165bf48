package org.orbitsweep.jobs.scenario.outputs;

import java.util.ArrayList;
import java.util.List;
import org.orbitsweep.engine.analysis.Analysis;
import org.orbitsweep.engine.analysis.ground.RatesAnalysis;
import org.orbitsweep.engine.analysis.links.LinkViews;
import org.orbitsweep.engine.analysis.links.LinksAnalysis;
import org.orbitsweep.jobs.input.Range;
import org.orbitsweep.jobs.scenario.design.RootKeys;
import org.orbitsweep.jobs.scenario.links.SkyKeys;
import org.orbitsweep.jobs.scenario.schema.Key;
import org.orbitsweep.jobs.scenario.schema.Layout;
import org.orbitsweep.jobs.scenario.schema.Section;
import org.orbitsweep.jobs.scenario.schema.Types;

/** The outputs that follow from rates: the data of each contact, and the table {@code links}. */
final class LinkKeys implements AnalysisKeys {
  private static final String LINKS = "links";

  private static final Key<Double> STEP =
      Key.of("step_s", Types.number(Range.of(0.001, 1e9)), "10");
  private static final Key<Section> SAMPLING = Key.section(LINKS, Layout.of(STEP));

  @Override
  public List<String> outputs() {
    return List.of(LINKS);
  }

  @Override
  public List<Key<?>> keys() {
    return List.of(SAMPLING, SkyKeys.LINK);
  }

  @Override
  public List<Analysis> read(AnalysisRequest request) {
    Section root = request.root();
    ScenarioTraits traits = request.traits();
    long stepMicros = Math.round(root.get(SAMPLING).get(STEP) * 1e6);
    if (root.has(SkyKeys.LINK) && !traits.hasRadios()) {
      SkyKeys.read(root);
      root.warn(
          SkyKeys.LINK,
          "applies to a radio alone, and no satellite has one. No rate_mbit_s is faded. Give the satellites a radio, or remove it.");
    }
    if (request.design().stationCount() == 0) {
      request.refuseIfWanted(outputs(), "stations", "List them under stations, or remove it.");
      if (traits.satellitesHaveRates()) {
        root.warn(
            RootKeys.SATELLITES,
            "have a rate or a radio, which counts only towards stations, and the scenario has none. List the ground stations under stations.");
      }
      return List.of();
    }
    List<Analysis> analyses = new ArrayList<>();
    if (traits.satellitesHaveRates()
        || traits.stationsStateRates()
        || request.design().links().hasAnyRate()) {
      analyses.add(new RatesAnalysis(ScheduleKeys.rules(request), traits.isSweep()));
    }
    if (request.wants(LINKS)) {
      analyses.add(new LinksAnalysis(stepMicros, traits.hasRadios()));
    }
    return analyses;
  }

  @Override
  public Offer offer() {
    return Offer.of("rates", new RatesAnalysis(null, false), new LinksAnalysis(1, true))
        .shownBy(LinkViews.ALL);
  }
}
