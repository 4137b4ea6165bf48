package org.orbitsweep.engine.analysis.coverage;

import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.orbitsweep.engine.analysis.Statistic;
import org.orbitsweep.engine.table.Figure;
import org.orbitsweep.engine.view.PageSlot;
import org.orbitsweep.engine.view.Picture;
import org.orbitsweep.engine.view.RunFacts;
import org.orbitsweep.engine.view.Topic;
import org.orbitsweep.engine.view.View;

/** How coverage is shown: as revisits of sites that are seen now and then, or as a service. */
public final class CoverageViews {

  /**
   * Under this share of the time covered, a user asks when the next pass comes, and not when
   * service stops.
   */
  private static final double LEAST_SHARE_OF_A_SERVICE = 0.25;

  private static final Map<Integer, Figure> TIME_TO_COVER =
      byPercent(CoverageFigures.TIME_TO_COVER);
  private static final Figure TIME_TO_COVER_95 = percentile(CoverageFigures.TIME_TO_COVER, 95);
  private static final Predicate<RunFacts> ON_REVISIT =
      run -> run.greatest(CoverageFigures.COVERED_FRACTION) < LEAST_SHARE_OF_A_SERVICE;

  public static final List<View> ALL =
      List.of(
          Topic.of(
                  "Revisit",
                  20,
                  CoverageFigures.MEAN_REVISIT,
                  percentile(CoverageFigures.REVISIT_PERCENTILES, 90),
                  CoverageFigures.MAX_GAP,
                  CoverageFigures.MEAN_RESPONSE,
                  percentile(CoverageFigures.TIME_TO_COVER, 50),
                  TIME_TO_COVER_95,
                  CoverageFigures.SEEN_SHARE,
                  CoverageFigures.REVISITED_SHARE)
              .when(ON_REVISIT),
          new View.GroupFigures(
              List.of(
                  CoverageFigures.MEAN_REVISIT,
                  CoverageFigures.MAX_GAP,
                  TIME_TO_COVER_95,
                  CoverageFigures.REVISITED_SHARE),
              ON_REVISIT),
          new Picture.SiteMap(
              PageSlot.of("coverage", "Revisit", 20).when(ON_REVISIT),
              List.of(
                  CoverageFigures.MEAN_REVISIT,
                  CoverageFigures.FIRST_COVERED,
                  CoverageFigures.MAX_GAP),
              new Picture.CoverCurve(
                  CoverageFigures.TABLE.name(), CoverageFigures.FIRST_COVERED, TIME_TO_COVER)),
          Topic.of(
                  "Service",
                  20,
                  CoverageFigures.COVERED_FRACTION,
                  CoverageFigures.MIN_COVERED_FRACTION,
                  CoverageFigures.CONTINUOUS_SHARE,
                  CoverageFigures.MAX_GAP,
                  CoverageFigures.MEAN_RESPONSE,
                  CoverageFigures.MEAN_IN_VIEW)
              .when(ON_REVISIT.negate()),
          new View.GroupFigures(
              List.of(
                  CoverageFigures.COVERED_FRACTION,
                  CoverageFigures.CONTINUOUS_SHARE,
                  CoverageFigures.MAX_GAP,
                  CoverageFigures.MEAN_RESPONSE),
              ON_REVISIT.negate()),
          new Picture.SiteMap(
              PageSlot.of("coverage", "Coverage", 20).when(ON_REVISIT.negate()),
              List.of(CoverageFigures.COVERED_FRACTION, CoverageFigures.MEAN_IN_VIEW),
              null),
          new View.PassCount(
              CoverageFigures.PASS_COUNT, run -> run.greatest(CoverageFigures.SITE_COUNT) > 0),
          new View.Milestones(CoverageFigures.TIME_TO_COVER),
          new View.SitesSeen(
              CoverageFigures.SEEN_SHARE,
              CoverageFigures.UNSEEN_COUNT,
              CoverageFigures.TABLE.name(),
              CoverageFigures.COVERED_FRACTION,
              CoverageFigures.MAX_GAP));

  private CoverageViews() {}

  /** Whether some design covers its sites for so much of the time that it gives them a service. */
  public static boolean isService(RunFacts run) {
    return run.greatest(CoverageFigures.COVERED_FRACTION) >= LEAST_SHARE_OF_A_SERVICE;
  }

  private static Figure percentile(List<Figure> percentiles, int percent) {
    return percentiles.get(Statistic.PERCENTS.indexOf(percent));
  }

  private static Map<Integer, Figure> byPercent(List<Figure> percentiles) {
    return Statistic.PERCENTS.stream()
        .collect(Collectors.toMap(percent -> percent, percent -> percentile(percentiles, percent)));
  }
}
