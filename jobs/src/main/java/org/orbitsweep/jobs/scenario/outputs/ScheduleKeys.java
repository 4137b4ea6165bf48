package org.orbitsweep.jobs.scenario.outputs;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.orbitsweep.engine.analysis.Analysis;
import org.orbitsweep.engine.analysis.ground.DownlinkFigures;
import org.orbitsweep.engine.analysis.ground.GroundViews;
import org.orbitsweep.engine.analysis.ground.ScheduleRules;
import org.orbitsweep.engine.analysis.ground.StationUsageAnalysis;
import org.orbitsweep.engine.link.Transmitter;
import org.orbitsweep.engine.model.Design;
import org.orbitsweep.engine.model.LinkSpec;
import org.orbitsweep.jobs.input.BadInput;
import org.orbitsweep.jobs.input.Range;
import org.orbitsweep.jobs.scenario.schema.Key;
import org.orbitsweep.jobs.scenario.schema.Layout;
import org.orbitsweep.jobs.scenario.schema.Section;
import org.orbitsweep.jobs.scenario.schema.Types;
import org.orbitsweep.jobs.scenario.schema.ValueType;

/** The section {@code schedule}, and the output {@code station_usage}. */
public final class ScheduleKeys implements AnalysisKeys {
  private static final String STATION_USAGE = "station_usage";

  private static final ValueType<Double> SECONDS =
      Types.number(new Range(0, 1e7, "Give it in seconds."));
  private static final Key<Double> SETUP = Key.of("setup_s", SECONDS, "0");
  private static final Key<Double> MIN_DURATION = Key.of("min_duration_s", SECONDS, "0");
  private static final Key<Double> PIECE =
      Key.of("piece_s", Types.number(new Range(1, 1e9, "Give it in seconds.")));
  private static final Key<ScheduleRules.Objective> MAXIMIZE =
      Key.of("maximize", Types.choice(List.of(ScheduleRules.Objective.values())));

  static final Key<Section> SCHEDULE =
      Key.of("schedule", Layout.of(SETUP, MIN_DURATION, PIECE, MAXIMIZE));

  /** Stands for any schedule, where only the tables and figures matter. */
  static final ScheduleRules ANY = new ScheduleRules(0, 0, 0, ScheduleRules.Objective.TIME);

  @Override
  public List<String> outputs() {
    return List.of(STATION_USAGE);
  }

  @Override
  public List<Key<?>> keys() {
    return List.of(SCHEDULE);
  }

  /** The rules of a design's schedule, or null if it has none. */
  public static @Nullable ScheduleRules rules(AnalysisRequest request) {
    return request
        .root()
        .find(SCHEDULE)
        .map(
            schedule ->
                new ScheduleRules(
                    Math.round(schedule.get(SETUP) * 1e6),
                    Math.round(schedule.get(MIN_DURATION) * 1e6),
                    Math.round(schedule.find(PIECE).orElse(0.0) * 1e6),
                    schedule.find(MAXIMIZE).orElseGet(() -> defaultObjective(request))))
        .orElse(null);
  }

  /** Where a station lacks a rate, a goal on the data has a null figure, and nothing to seek. */
  private static ScheduleRules.Objective defaultObjective(AnalysisRequest request) {
    LinkSpec links = request.design().links();
    return links.satellitesHaveRates()
            || (request.judges(DownlinkFigures.DATA)
                && links.hasEveryRate(request.design().activeStations()))
        ? ScheduleRules.Objective.DATA
        : ScheduleRules.Objective.TIME;
  }

  @Override
  public List<Analysis> read(AnalysisRequest request) {
    ScheduleRules rules = rules(request);
    if (rules == null) {
      request.refuseIfWanted(outputs(), "a schedule", "Add schedule: {}, or remove it.");
      return List.of();
    }
    Design design = request.design();
    if (design.stationCount() == 0) {
      throw request
          .root()
          .place(SCHEDULE)
          .error(
              "a schedule needs stations, and the scenario has none. List them under stations, or remove it.");
    }
    Section schedule = request.root().get(SCHEDULE);
    checkPieces(schedule);
    if (!schedule.has(MAXIMIZE)) {
      schedule.defaultTo(MAXIMIZE, rules.objective());
    }
    boolean countsData = design.links().hasEveryRate(design.activeStations());
    if (rules.objective() == ScheduleRules.Objective.DATA && !countsData) {
      throw lackOfRate(schedule, design);
    }
    if (rules.objective() == ScheduleRules.Objective.TIME && !schedule.has(MAXIMIZE)) {
      warnOfUnequalRates(request, schedule);
    }
    // The run prints its data by station from this table, so it is written unasked too.
    return List.of(new StationUsageAnalysis(rules, request.wants(STATION_USAGE) || countsData));
  }

  private static void checkPieces(Section schedule) {
    double piece = schedule.find(PIECE).orElse(Double.POSITIVE_INFINITY);
    double least = schedule.get(MIN_DURATION);
    String cure = " Make it %s or more, or lower min_duration_s.".formatted(Range.plain(2 * least));
    if (piece < least) {
      throw schedule.error(
          PIECE,
          "is under min_duration_s, which applies to each piece, so nothing could be scheduled."
              + cure);
    }
    if (piece < 2 * least) {
      schedule.warn(
          PIECE,
          "can cut a contact into pieces that are all under min_duration_s, and those are never scheduled."
              + cure);
    }
  }

  private static BadInput lackOfRate(Section schedule, Design design) {
    LinkSpec links = design.links();
    int satellite =
        IntStream.range(0, design.constellation().size())
            .filter(id -> links.transmitters().of(id).equals(Transmitter.NONE))
            .findFirst()
            .orElseThrow();
    int station =
        design.activeStations().stream()
            .filter(id -> Double.isNaN(links.receivers().get(id).bitsPerSecond()))
            .findFirst()
            .orElseThrow();
    return schedule
        .place(MAXIMIZE)
        .error(
            "the schedule seeks data, but neither %s nor %s has a rate. Give every satellite a rate_mbit_s or a radio, or every station a rate_mbit_s, or set maximize: time."
                .formatted(
                    BadInput.quote(design.constellation().get(satellite).name()),
                    BadInput.quote(design.stations().describe(station))));
  }

  private static void warnOfUnequalRates(AnalysisRequest request, Section schedule) {
    Design design = request.design();
    long rates =
        design.activeStations().stream()
            .mapToDouble(id -> design.stations().receivers().get(id).bitsPerSecond())
            .filter(rate -> !Double.isNaN(rate))
            .distinct()
            .count();
    if (rates > 1) {
      request
          .inputs()
          .warn(
              schedule.place(MAXIMIZE)
                  + ": the schedule seeks the most time, and the stations' rates differ, so it may pass over a fast station for a slow one."
                  + " Add maximize: data to it for the most data, or maximize: time to keep this.");
    }
  }

  @Override
  public Offer offer() {
    return Offer.of("a schedule", new StationUsageAnalysis(ANY, true))
        .shownBy(GroundViews.OF_STATIONS);
  }
}
