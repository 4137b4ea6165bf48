package org.orbitsweep.engine.analysis.coverage;

import static org.orbitsweep.engine.table.Figure.Gathering.GREATEST;
import static org.orbitsweep.engine.table.Figure.Gathering.LEAST;
import static org.orbitsweep.engine.table.Figure.Gathering.MEAN;
import static org.orbitsweep.engine.table.Figure.Gathering.SUM;
import static org.orbitsweep.engine.table.Unit.COUNT;
import static org.orbitsweep.engine.table.Unit.LONG_COUNT;
import static org.orbitsweep.engine.table.Unit.SECONDS;
import static org.orbitsweep.engine.table.Unit.SHARE;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.orbitsweep.engine.analysis.DesignCase;
import org.orbitsweep.engine.analysis.Findings;
import org.orbitsweep.engine.analysis.RowTotals;
import org.orbitsweep.engine.analysis.Statistic;
import org.orbitsweep.engine.statistics.DurationHistogram;
import org.orbitsweep.engine.table.Column;
import org.orbitsweep.engine.table.Figure;
import org.orbitsweep.engine.table.Id;
import org.orbitsweep.engine.table.Table;
import org.orbitsweep.engine.table.Unit;

/** The figures of coverage: at one site, and gathered over many. */
public final class CoverageFigures extends RowTotals<SiteCoverage> {
  public static final Figure SITE_COUNT =
      Figure.of("site_count", "Sites", COUNT, "1 for each site").gatheredBy(SUM);
  public static final Figure PASS_COUNT =
      Figure.of(
              "pass_count",
              "Passes",
              LONG_COUNT,
              "the passes, not merged across satellites or sensors")
          .gatheredBy(SUM)
          .higherIsBetter();
  public static final Figure COVERED_FRACTION =
      Figure.of(
              "covered_fraction",
              "Time covered",
              SHARE,
              "the share of the window in which a site is covered")
          .gatheredBy(MEAN)
          .higherIsBetter();
  public static final Figure MIN_COVERED_FRACTION =
      Figure.of(
              "min_covered_fraction",
              "Time covered at the worst site",
              SHARE,
              COVERED_FRACTION.meaning())
          .gatheredBy(LEAST)
          .higherIsBetter();
  public static final Figure MEAN_RESPONSE =
      wait(
              "mean_response_s",
              "Mean wait",
              "the mean wait for coverage from a random moment: Σg²/2T over the gaps g in a window of length T")
          .gatheredBy(MEAN);
  public static final Figure MEAN_IN_VIEW =
      Figure.of(
              "mean_in_view",
              "Satellites in view",
              Unit.NUMBER,
              "the satellites in view, averaged over time. A satellite counts once, however many of its sensors see the site")
          .gatheredBy(MEAN)
          .higherIsBetter();
  public static final Figure MAX_GAP =
      wait(
              "max_gap_s",
              "Longest gap",
              "the longest gap. It is the whole window for a site never covered, and 0 for one always covered")
          .gatheredBy(GREATEST);
  public static final Figure MEAN_GAP =
      wait("mean_gap_s", "Mean gap", "the mean length of a site's gaps, or 0 without one")
          .gatheredBy(MEAN);
  public static final Figure MAX_REVISIT =
      wait("max_revisit_s", "Longest revisit", "the longest revisit. Null without one")
          .gatheredBy(GREATEST)
          .withNullAsZero()
          .judgedBy(MAX_GAP);
  public static final Figure MEAN_REVISIT =
      wait(
              "mean_revisit_s",
              "Mean revisit",
              "the mean length of a site's revisits. Null without one")
          .gatheredBy(MEAN)
          .withNullAsZero();
  public static final Figure FIRST_COVERED =
      wait(
              "first_covered_s",
              "First covered after",
              "the time from the window's start to the first covered moment. Null if there is none")
          .gatheredBy(GREATEST);
  public static final Figure SEEN_SHARE =
      share("seen_share", "Sites ever covered", "is covered at some time");
  public static final Figure CONTINUOUS_SHARE =
      share("continuous_share", "Sites always covered", "is covered at all times");
  public static final Figure REVISITED_SHARE =
      Figure.of(
              "revisited_share",
              "Sites revisited",
              SHARE,
              "1 if a site has a revisit, and else 0, as for one that is always covered")
          .gatheredBy(MEAN);

  /** For each of {@link Statistic#PERCENTS}. */
  public static final List<Figure> MAX_GAP_PERCENTILES =
      percentiles(
          "max_gap_s",
          "Longest gap at %d%% of sites",
          "the longest gap that %d%% of the sites' weight does not exceed");

  public static final List<Figure> REVISIT_PERCENTILES =
      percentiles(
              "revisit_s",
              "%d%% of revisits within",
              "the length that %d%% of all revisits, each with its site's weight, do not exceed. Null without one")
          .stream()
          .map(Figure::withNullAsZero)
          .toList();
  static final Figure MEDIAN_REVISIT = REVISIT_PERCENTILES.get(Statistic.PERCENTS.indexOf(50));
  public static final List<Figure> TIME_TO_COVER =
      percentiles(
          "first_covered_s",
          "Time to cover %d%%",
          "the time by which %d%% of the sites' weight has been covered. Null if that is never reached");

  private static final Statistic<SiteCoverage> REVISITS =
      Statistic.<SiteCoverage>pooledPercentiles(REVISIT_PERCENTILES)
          .partialWhere(SiteCoverage::lacksRevisit);

  /** Not a column. The terminal prints this count in place of a gap as long as the window. */
  static final Figure UNSEEN_COUNT =
      Figure.of(
              "unseen_count", "Sites never seen", COUNT, "1 if a site is never covered, and else 0")
          .gatheredBy(SUM);

  private static final List<Statistic<SiteCoverage>> STATISTICS =
      List.of(
          Statistic.of(SITE_COUNT, site -> 1),
          Statistic.of(PASS_COUNT, SiteCoverage::passCount),
          Statistic.of(COVERED_FRACTION, SiteCoverage::coveredFraction),
          Statistic.of(MEAN_RESPONSE, SiteCoverage::meanResponse),
          Statistic.of(MEAN_IN_VIEW, SiteCoverage::meanInView),
          Statistic.of(MIN_COVERED_FRACTION, SiteCoverage::coveredFraction),
          Statistic.of(MAX_GAP, SiteCoverage::maxGap),
          Statistic.of(MAX_REVISIT, SiteCoverage::maxRevisit)
              .partialWhere(SiteCoverage::lacksRevisit),
          Statistic.of(SEEN_SHARE, site -> site.coveredFraction() > 0 ? 1 : 0),
          Statistic.of(CONTINUOUS_SHARE, site -> site.gapCount() == 0 ? 1 : 0),
          Statistic.of(MEAN_GAP, SiteCoverage::meanGap),
          Statistic.of(REVISITED_SHARE, site -> site.hasRevisit() ? 1 : 0),
          Statistic.of(MEAN_REVISIT, SiteCoverage::meanRevisit)
              .partialWhere(SiteCoverage::lacksRevisit),
          Statistic.percentiles(MAX_GAP_PERCENTILES, SiteCoverage::maxGap),
          REVISITS,
          Statistic.percentiles(TIME_TO_COVER, SiteCoverage::firstCovered));

  static final List<Figure> OVER_SITES = Statistic.figuresOf(STATISTICS);

  private static final Statistic<SiteCoverage> UNSEEN =
      Statistic.of(UNSEEN_COUNT, site -> site.coveredFraction() > 0 ? 0 : 1);

  record CoverageRow(int design, int site, SiteCoverage coverage) {}

  static final Table<CoverageRow> TABLE =
      new Table<>(
          "coverage",
          List.of(
              Column.id(Id.DESIGN, CoverageRow::design),
              Column.id(Id.SITE, CoverageRow::site),
              column(PASS_COUNT, SiteCoverage::passCount),
              column(COVERED_FRACTION, SiteCoverage::coveredFraction),
              column(
                  Figure.of(
                          "gap_count",
                          "Gaps",
                          LONG_COUNT,
                          "the gaps, with those at the window's ends")
                      .gatheredBy(SUM),
                  SiteCoverage::gapCount),
              column(MAX_GAP, SiteCoverage::maxGap),
              column(MEAN_GAP, SiteCoverage::meanGap),
              column(
                  wait(
                          "time_average_gap_s",
                          "Time-average gap",
                          "the length of the gap that a random moment lies in, averaged: Σg²/T")
                      .gatheredBy(MEAN),
                  SiteCoverage::timeAverageGap),
              column(MEAN_RESPONSE, SiteCoverage::meanResponse),
              column(MAX_REVISIT, SiteCoverage::maxRevisit).orNull(),
              column(MEAN_REVISIT, SiteCoverage::meanRevisit).orNull(),
              column(
                  Figure.of(
                          "min_in_view",
                          "Fewest in view",
                          COUNT,
                          "the fewest satellites in view at any time")
                      .gatheredBy(LEAST)
                      .higherIsBetter(),
                  SiteCoverage::minInView),
              column(MEAN_IN_VIEW, SiteCoverage::meanInView),
              column(
                  Figure.of(
                          "max_in_view",
                          "Most in view",
                          COUNT,
                          "the most satellites in view at any time")
                      .gatheredBy(GREATEST)
                      .higherIsBetter(),
                  SiteCoverage::maxInView),
              column(
                      Figure.of(
                              "max_elevation_deg",
                              "Highest elevation",
                              Unit.DEGREES,
                              "the highest peak of any pass. Null without a pass")
                          .gatheredBy(GREATEST)
                          .higherIsBetter(),
                      SiteCoverage::maxElevationDeg)
                  .orNull(),
              column(FIRST_COVERED, SiteCoverage::firstCovered).orNull()));

  private final boolean checksRevisits;
  private final boolean statesMinRevisit;
  private final boolean withClouds;

  /** Made again after the totals have been sent to another task. */
  private transient @Nullable List<Statistic<SiteCoverage>> statistics;

  CoverageFigures(CoverageAnalysis analysis) {
    checksRevisits = analysis.checksRevisits();
    statesMinRevisit = analysis.minRevisitMicros().isPresent();
    withClouds = analysis.withClouds();
  }

  /**
   * Whether bounds on a figure can be met only by coverage without a gap at some share of the
   * sites.
   */
  public static boolean demandContinuity(Figure figure, double min, double max) {
    if (figure.equals(CONTINUOUS_SHARE)) {
      return min > 0;
    }
    boolean isTimeCovered = figure.equals(COVERED_FRACTION) || figure.equals(MIN_COVERED_FRACTION);
    boolean isGap =
        List.of(MAX_GAP, MEAN_GAP, MAX_REVISIT, MEAN_REVISIT, MEAN_RESPONSE).contains(figure);
    return isTimeCovered ? min >= 1 : isGap && max <= 0;
  }

  private static Figure wait(String name, String label, String meaning) {
    return Figure.of(name, label, SECONDS, meaning).lowerIsBetter();
  }

  private static Figure share(String name, String label, String condition) {
    return Figure.of(name, label, SHARE, "1 if a site " + condition + ", and else 0")
        .gatheredBy(MEAN)
        .higherIsBetter();
  }

  private static List<Figure> percentiles(String name, String label, String meaning) {
    return Statistic.PERCENTS.stream()
        .map(
            percent ->
                wait(
                    "p" + percent + "_" + name,
                    String.format(Locale.ROOT, label, percent),
                    String.format(Locale.ROOT, meaning, percent)))
        .toList();
  }

  static Column<CoverageRow> column(Figure figure, ToDoubleFunction<SiteCoverage> value) {
    return Column.of(figure, row -> value.applyAsDouble(row.coverage()));
  }

  @Override
  protected List<Statistic<SiteCoverage>> statistics() {
    if (statistics == null) {
      statistics = new ArrayList<>(STATISTICS);
      statistics.add(UNSEEN);
      statistics.addAll(checksRevisits ? RevisitWarnings.STATISTICS : List.of());
      statistics.addAll(withClouds ? CloudFigures.STATISTICS : List.of());
    }
    return statistics;
  }

  @Override
  public void conclude(DesignCase designCase, Findings findings) {
    super.conclude(designCase, findings);
    if (checksRevisits) {
      RevisitWarnings.check(designCase.design(), statesMinRevisit, findings);
    }
    if (withClouds) {
      CloudFigures.check(statesMinRevisit, findings);
    }
  }

  DurationHistogram revisitsOf(int group) {
    return histogram(REVISITS, group);
  }
}
