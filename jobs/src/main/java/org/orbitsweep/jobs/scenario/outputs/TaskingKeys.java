package org.orbitsweep.jobs.scenario.outputs;

import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.orbitsweep.engine.analysis.Analysis;
import org.orbitsweep.engine.analysis.collects.CollectFigures;
import org.orbitsweep.engine.analysis.collects.CollectRow;
import org.orbitsweep.engine.analysis.collects.CollectViews;
import org.orbitsweep.engine.analysis.collects.CollectsAnalysis;
import org.orbitsweep.engine.analysis.delivery.DataPath;
import org.orbitsweep.engine.analysis.imaging.TaskingRules;
import org.orbitsweep.engine.model.Design;
import org.orbitsweep.jobs.input.InputLimits;
import org.orbitsweep.jobs.scenario.design.RootKeys;
import org.orbitsweep.jobs.scenario.places.RequestKeys;
import org.orbitsweep.jobs.scenario.satellites.ImagingSystemKeys;
import org.orbitsweep.jobs.scenario.schema.Key;
import org.orbitsweep.jobs.scenario.schema.Layout;
import org.orbitsweep.jobs.scenario.schema.Section;
import org.orbitsweep.jobs.scenario.schema.Types;

/** The section {@code tasking}, and the output {@code collects}. */
public final class TaskingKeys implements AnalysisKeys {
  static final String COLLECTS = "collects";

  private static final Key<Double> IMAGING =
      Key.of("imaging_s", Types.number(RequestKeys.IMAGING_SECONDS), "0");
  static final Key<Duration> EVERY = Key.of("every", Types.DURATION);
  public static final Key<Section> TASKING = Key.of("tasking", Layout.of(IMAGING, EVERY));

  @Override
  public List<String> outputs() {
    return List.of(COLLECTS);
  }

  @Override
  public List<Key<?>> keys() {
    return List.of(TASKING);
  }

  /** The rules of a design's tasking, or null if it has none. */
  static @Nullable TaskingRules rules(Section root, Design design) {
    if (!root.has(TASKING)) {
      return null;
    }
    Section tasking = root.get(TASKING);
    Duration window = Duration.of(design.window().micros(), ChronoUnit.MICROS);
    Duration every = tasking.find(EVERY).orElse(window);
    if (tasking.has(EVERY) && every.compareTo(Duration.ofSeconds(1)) < 0) {
      throw tasking.error(
          EVERY, "is under a second. Give the time from one request to the next, such as 24h.");
    }
    TaskingRules rules =
        new TaskingRules(
            Math.round(tasking.get(IMAGING) * 1e6),
            every.compareTo(window) < 0 ? every.toNanos() / 1000 : design.window().micros());
    long requests = rules.periods(design.window()) * design.siteCount();
    if (requests > InputLimits.REQUESTS) {
      throw tasking.error(
          EVERY,
          "makes %d requests, over the limit of %d. Give a longer period, a shorter window or fewer sites."
              .formatted(requests, InputLimits.REQUESTS));
    }
    return rules;
  }

  @Override
  public List<Analysis> read(AnalysisRequest request) {
    if (!request.root().has(TASKING)) {
      request.refuseIfWanted(outputs(), "tasking", "Add tasking: {}, or remove it.");
      request.root().get(RootKeys.SATELLITES).forEach(TaskingKeys::warnOfIdleKeys);
      return List.of();
    }
    DataPath path = GroundKeys.dataPath(request);
    return List.of(
        new CollectsAnalysis(
            path.plan(request.design()),
            request.design().stationCount() > 0 ? path : null,
            request.design().sites().hasClouds(),
            request.wants(COLLECTS)));
  }

  private static void warnOfIdleKeys(Section entry) {
    for (Key<?> key : List.of(ImagingSystemKeys.AGILITY, ImagingSystemKeys.BATTERY)) {
      if (entry.has(key)) {
        entry.warn(
            key,
            "counts only with tasking, and without it every pass is a picture. Add tasking: {}, or remove it.");
      }
    }
  }

  @Override
  public Offer offer() {
    return new Offer(
        List.of(CollectRow.table(true), CollectFigures.TABLE),
        CollectFigures.all(true),
        CollectFigures.overSites(true),
        "tasking",
        CollectViews.ALL);
  }
}
