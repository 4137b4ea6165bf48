package org.orbitsweep.jobs.scenario.outputs;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.orbitsweep.engine.analysis.Analysis;
import org.orbitsweep.engine.analysis.ground.ContactsAnalysis;
import org.orbitsweep.engine.analysis.ground.DeliveryAnalysis;
import org.orbitsweep.engine.analysis.ground.DownlinkAnalysis;
import org.orbitsweep.engine.analysis.ground.GroundViews;
import org.orbitsweep.engine.analysis.ground.ScheduleColumns;
import org.orbitsweep.engine.analysis.ground.ScheduleRules;
import org.orbitsweep.jobs.input.Range;
import org.orbitsweep.jobs.scenario.design.RootKeys;
import org.orbitsweep.jobs.scenario.schema.Key;
import org.orbitsweep.jobs.scenario.schema.Layout;
import org.orbitsweep.jobs.scenario.schema.Section;
import org.orbitsweep.jobs.scenario.schema.Types;
import org.orbitsweep.jobs.scenario.schema.ValueType;

/** The outputs of the ground segment, and the section {@code schedule}. */
public final class GroundKeys implements AnalysisKeys {
  static final String CONTACTS = "contacts";
  static final String DOWNLINK = "downlink";
  static final String DELIVERY = "delivery";

  private static final ValueType<Double> SECONDS =
      Types.number(new Range(0, 1e7, "Give it in seconds."));
  private static final Key<Double> SETUP = Key.of("setup_s", SECONDS, "0");
  private static final Key<Double> MIN_DURATION = Key.of("min_duration_s", SECONDS, "0");
  private static final Key<Section> SCHEDULE = Key.of("schedule", Layout.of(SETUP, MIN_DURATION));

  @Override
  public List<String> outputs() {
    return List.of(CONTACTS, DOWNLINK, DELIVERY);
  }

  @Override
  public List<Key<?>> keys() {
    return List.of(SCHEDULE);
  }

  /** The rules of the scenario's schedule, or null if it has none. */
  public static @Nullable ScheduleRules rules(Section root) {
    return root.find(SCHEDULE)
        .map(
            schedule ->
                new ScheduleRules(
                    Math.round(schedule.get(SETUP) * 1e6),
                    Math.round(schedule.get(MIN_DURATION) * 1e6)))
        .orElse(null);
  }

  @Override
  public List<Analysis> read(AnalysisRequest request) {
    Section root = request.root();
    if (request.design().stationCount() == 0) {
      refuseWithoutStations(request);
      return List.of();
    }
    ScheduleRules rules = rules(root);
    GroundCaveats.warn(request, rules != null);
    if (request.design().siteCount() == 0 && root.has(RootKeys.VISIBILITY)) {
      request
          .inputs()
          .warn(
              root.place(RootKeys.VISIBILITY)
                  + ": visibility applies to sites alone, and the scenario has none. Give each entry of stations its own min_elevation_deg or horizon, and remove it.");
    }
    List<Analysis> analyses = new ArrayList<>();
    if (request.wants(CONTACTS)) {
      analyses.add(new ContactsAnalysis());
    }
    analyses.add(new DownlinkAnalysis(rules, request.wants(DOWNLINK)));
    analyses.add(
        new DeliveryAnalysis(
            rules, request.wantsOverSites(DELIVERY), request.traits().asksForDelivery()));
    return analyses;
  }

  private void refuseWithoutStations(AnalysisRequest request) {
    Section root = request.root();
    if (root.has(SCHEDULE)) {
      throw root.place(SCHEDULE)
          .error(
              "a schedule needs stations, and the scenario has none. List them under stations, or remove it.");
    }
    request.refuseIfWanted(outputs(), "stations", "List them under stations, or remove it.");
  }

  @Override
  public Offer offer() {
    ScheduleRules rules = new ScheduleRules(0, 0);
    return Offer.of(
            "stations",
            new ContactsAnalysis(List.of(new ScheduleColumns(rules))),
            new DownlinkAnalysis(rules, true),
            new DeliveryAnalysis(rules, true, true))
        .shownBy(GroundViews.ALL);
  }
}
