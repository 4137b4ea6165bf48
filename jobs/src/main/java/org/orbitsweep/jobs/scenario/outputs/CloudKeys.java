package org.orbitsweep.jobs.scenario.outputs;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.orbitsweep.engine.analysis.Analysis;
import org.orbitsweep.engine.analysis.coverage.CloudFigures;
import org.orbitsweep.engine.analysis.delivery.DeliveryFigures;
import org.orbitsweep.engine.analysis.ground.ClearContactAnalysis;
import org.orbitsweep.engine.analysis.ground.DownlinkAnalysis;
import org.orbitsweep.engine.analysis.ground.ScheduleRules;
import org.orbitsweep.engine.view.Topic;
import org.orbitsweep.engine.view.View;
import org.orbitsweep.jobs.scenario.design.RootKeys;

/**
 * The figures that a {@code clear_probability} adds. They have no output of their own: the fold of
 * {@link CoverageKeys} gives those of the sites.
 */
final class CloudKeys implements AnalysisKeys {
  @Override
  public List<String> outputs() {
    return List.of();
  }

  @Override
  public List<Analysis> read(AnalysisRequest request) {
    if (!request.design().hasClouds()) {
      return List.of();
    }
    ScheduleRules rules = ScheduleKeys.rules(request);
    if (request.design().stations().places().hasClouds()) {
      warnOfDataThroughClouds(request, rules != null);
    }
    return request.design().stationCount() > 0
        ? List.of(new ClearContactAnalysis(rules))
        : List.of();
  }

  /** A cloudy station takes no data, but the outputs that follow the data do not know that. */
  private static void warnOfDataThroughClouds(AnalysisRequest request, boolean hasSchedule) {
    List<String> ignoring = new ArrayList<>();
    if (hasSchedule) {
      ignoring.add("the schedule and data_gb");
    }
    if (request.traits().hasRecorders()) {
      ignoring.add("the recorder");
    }
    if (request.wants(GroundKeys.DELIVERY)
        || DeliveryFigures.OVER_SITES.stream().anyMatch(request::judges)) {
      ignoring.add("delivery");
    }
    if (!ignoring.isEmpty()) {
      request
          .inputs()
          .warn(
              request.root().place(RootKeys.STATIONS)
                  + ": a station's clear_probability counts only in clear_contact_fraction. These are worked out as if every sky were clear, and are the best case: "
                  + String.join("; ", ignoring)
                  + ".");
    }
  }

  @Override
  public Offer offer() {
    ClearContactAnalysis contacts = new ClearContactAnalysis(null);
    return new Offer(
        new DownlinkAnalysis(null, true, contacts.addedColumns()).tables(),
        Stream.concat(CloudFigures.ALL.stream(), contacts.figures().stream()).toList(),
        CloudFigures.ALL,
        "a clear_probability",
        List.of(
            Topic.of(
                    "Under clouds",
                    25,
                    CloudFigures.CLEAR_CHANCE,
                    CloudFigures.MEAN_CLEAR_RESPONSE,
                    ClearContactAnalysis.CLEAR_CONTACT_FRACTION)
                .withoutNulls(),
            new View.GroupFigures(List.of(CloudFigures.CLEAR_CHANCE), run -> true)));
  }
}
