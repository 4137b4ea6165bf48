package org.orbitsweep.engine.analysis.coverage;

import static org.orbitsweep.engine.analysis.coverage.CoverageFigures.CONTINUOUS_SHARE;
import static org.orbitsweep.engine.analysis.coverage.CoverageFigures.COVERED_FRACTION;
import static org.orbitsweep.engine.analysis.coverage.CoverageFigures.MAX_GAP;
import static org.orbitsweep.engine.analysis.coverage.CoverageFigures.MAX_GAP_PERCENTILES;
import static org.orbitsweep.engine.analysis.coverage.CoverageFigures.MAX_REVISIT;
import static org.orbitsweep.engine.analysis.coverage.CoverageFigures.MEAN_GAP;
import static org.orbitsweep.engine.analysis.coverage.CoverageFigures.MEAN_RESPONSE;
import static org.orbitsweep.engine.analysis.coverage.CoverageFigures.MEAN_REVISIT;
import static org.orbitsweep.engine.analysis.coverage.CoverageFigures.MIN_COVERED_FRACTION;
import static org.orbitsweep.engine.analysis.coverage.CoverageFigures.PASS_COUNT;
import static org.orbitsweep.engine.analysis.coverage.CoverageFigures.SEEN_SHARE;
import static org.orbitsweep.engine.analysis.coverage.CoverageFigures.TIME_TO_COVER;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.orbitsweep.engine.analysis.FigureBound;
import org.orbitsweep.engine.analysis.FoldedAnalysis;
import org.orbitsweep.engine.analysis.Statistic;
import org.orbitsweep.engine.table.Figure;

/**
 * What the first part of the window proves about one site's value of a figure of coverage. A gap
 * that has been seen cannot shrink, and the rest of the window is at best covered throughout.
 *
 * @param needsRevisit whether the figure leaves out a site that has a gap and no revisit
 */
record CoverageBounds(FigureBound declared, Limit least, Limit greatest, boolean needsRevisit) {
  /** How many microseconds of the window have been searched, and how many it has. */
  record Elapsed(long now, long window) {
    boolean isOver() {
      return now == window;
    }
  }

  /** One end of the range in which a site's value will lie. */
  interface Limit {
    double of(SiteCoverage site, Elapsed elapsed);
  }

  private static final Map<String, CoverageBounds> BY_NAME = new HashMap<>();

  static {
    Limit maxGap = (site, time) -> site.maxGapUntil(time.now());
    atLeast(FigureBound.of(MAX_GAP), maxGap);
    atLeast(FigureBound.of(PASS_COUNT), (site, time) -> (double) site.passCount());
    atLeast(
        FigureBound.of(MEAN_RESPONSE),
        (site, time) -> site.gapSquaresUntil(time.now()) / time.window() / 2e6);

    for (int k = 0; k < Statistic.PERCENTS.size(); k++) {
      int percent = Statistic.PERCENTS.get(k);
      atLeast(FigureBound.ofPercentile(MAX_GAP_PERCENTILES.get(k), percent), maxGap);
      atLeast(
          FigureBound.ofPercentile(TIME_TO_COVER.get(k), percent),
          (site, time) -> orElse(site.firstCovered(), time.now() / 1e6));
    }

    for (Figure figure : List.of(COVERED_FRACTION, MIN_COVERED_FRACTION)) {
      share(
          figure,
          (site, time) -> (double) (time.now() - site.gapSumUntil(time.now())) / time.window(),
          (site, time) -> (double) (time.window() - site.gapSumUntil(time.now())) / time.window());
    }
    share(
        SEEN_SHARE,
        (site, time) -> site.gapSumUntil(time.now()) < time.now() ? 1 : 0,
        (site, time) -> site.gapSumUntil(time.now()) < time.window() ? 1 : 0);
    share(
        CONTINUOUS_SHARE,
        (site, time) -> time.isOver() && site.gapCountUntil(time.now()) == 0 ? 1 : 0,
        (site, time) -> site.gapCountUntil(time.now()) == 0 ? 1 : 0);

    atLeast(
        FigureBound.of(CloudFigures.MEAN_CLEAR_RESPONSE),
        (site, time) ->
            site.visits().clearGapSquaresUntil(time.now(), site.gapSquaresUntil(time.now()))
                / time.window()
                / 2e6);
    share(
        CloudFigures.CLEAR_CHANCE,
        (site, time) -> site.visits().clearChance(),
        (site, time) -> time.isOver() ? site.visits().clearChance() : 1);
    // Many short gaps may still come and lower a site's mean.
    atLeast(
        FigureBound.atWindowsEnd(MEAN_GAP),
        (site, time) -> time.isOver() ? site.meanGapUntil(time.now()) : 0);
    ofRevisits(
        FigureBound.atWindowsEnd(MEAN_REVISIT),
        (site, time) -> time.isOver() ? orElse(site.meanRevisit(), 0) : 0);
    ofRevisits(FigureBound.of(MAX_REVISIT), (site, time) -> orElse(site.maxRevisit(), 0));
  }

  private static void atLeast(FigureBound declared, Limit least) {
    put(new CoverageBounds(declared, least, (site, time) -> declared.ceiling(), false));
  }

  private static void ofRevisits(FigureBound declared, Limit least) {
    put(new CoverageBounds(declared, least, (site, time) -> declared.ceiling(), true));
  }

  private static void share(Figure figure, Limit least, Limit greatest) {
    put(new CoverageBounds(FigureBound.ofShare(figure), least, greatest, false));
  }

  private static void put(CoverageBounds bounds) {
    BY_NAME.put(bounds.declared.figure().name(), bounds);
  }

  private static double orElse(double value, double ifNull) {
    return Double.isNaN(value) ? ifNull : value;
  }

  static Optional<FigureBound> declared(Figure figure) {
    return Optional.ofNullable(BY_NAME.get(figure.name())).map(bounds -> bounds.declared);
  }

  static CoverageBounds of(Figure figure) {
    return Objects.requireNonNull(BY_NAME.get(figure.name()));
  }

  void bound(int siteId, SiteCoverage site, Elapsed elapsed, FoldedAnalysis.SiteBounds sink) {
    boolean isLeftOut = needsRevisit && elapsed.isOver() && site.lacksRevisitUntil(elapsed.now());
    sink.add(siteId, least.of(site, elapsed), greatest.of(site, elapsed), isLeftOut);
  }
}
