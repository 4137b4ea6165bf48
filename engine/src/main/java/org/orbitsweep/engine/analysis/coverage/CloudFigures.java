package org.orbitsweep.engine.analysis.coverage;

import java.util.List;
import java.util.stream.Stream;
import org.orbitsweep.engine.analysis.Findings;
import org.orbitsweep.engine.analysis.Statistic;
import org.orbitsweep.engine.table.Column;
import org.orbitsweep.engine.table.Figure;
import org.orbitsweep.engine.table.FigureValues;
import org.orbitsweep.engine.table.Unit;

/**
 * What clouds leave of a site's coverage, as exact expectations. {@link SiteVisits} has the model.
 */
public final class CloudFigures {
  public static final Figure CLEAR_CHANCE =
      Figure.of(
              "clear_chance",
              "Chance of a clear visit",
              Unit.SHARE,
              "1 − (1 − p)ⁿ over a site's n visits, where p is its `clear_probability`. Only if a site or a station has that key")
          .gatheredBy(Figure.Gathering.MEAN)
          .higherIsBetter();
  public static final Figure MEAN_CLEAR_RESPONSE =
      Figure.of(
              "mean_clear_response_s",
              "Mean wait for a clear visit",
              Unit.SECONDS,
              "the expected `mean_response_s`, if only clear visits cover. Only if a site or a station has a `clear_probability`")
          .gatheredBy(Figure.Gathering.MEAN)
          .lowerIsBetter();

  private static final List<Statistic<SiteCoverage>> SHOWN =
      List.of(
          Statistic.of(CLEAR_CHANCE, site -> site.visits().clearChance()),
          Statistic.of(MEAN_CLEAR_RESPONSE, SiteCoverage::meanClearResponse));

  public static final List<Figure> ALL = Statistic.figuresOf(SHOWN);

  /** Not a column. The mean length of a visit, at a site whose weather is uncertain. */
  private static final Figure VISIT_LENGTH =
      Figure.of("cloudy_visit_s", "", Unit.SECONDS, "").gatheredBy(Figure.Gathering.GREATEST);

  static final List<Statistic<SiteCoverage>> STATISTICS =
      Stream.concat(
              SHOWN.stream(), Stream.of(Statistic.of(VISIT_LENGTH, CloudFigures::visitLength)))
          .toList();

  static final List<Column<CoverageFigures.CoverageRow>> COLUMNS =
      SHOWN.stream()
          .map(statistic -> CoverageFigures.column(statistic.figures().get(0), statistic.value()))
          .toList();

  // In seconds: the clouds over a place seldom change within the first, and mostly do within the
  // second.
  private static final double SAME_WEATHER = 3600;
  private static final double OTHER_WEATHER = 86_400;

  private CloudFigures() {}

  private static double visitLength(SiteCoverage site) {
    double clear = site.visits().clearProbability();
    return clear > 0 && clear < 1 ? site.meanVisit() : Double.NaN;
  }

  /** Warns where the visits are too close together, or too long, to have one weather each. */
  static void check(boolean statesMinRevisit, Findings findings) {
    if (findings.whole().value(VISIT_LENGTH) > OTHER_WEATHER) {
      findings
          .warnings()
          .add(
              "some sites with a clear_probability have visits that last over a day. Such a visit is clear or cloudy as a whole, so clear_chance comes out too low,"
                  + " and mean_clear_response_s too long. If min_revisit_s joins their passes, shorten it. For a service without gaps, multiply covered_fraction by clear_probability.");
    }
    if (!statesMinRevisit && findings.wholeAndGroups().anyMatch(CloudFigures::sharesWeather)) {
      findings
          .warnings()
          .add(
              "most revisits are under an hour, and each visit is clear or cloudy independently of the last, so clear_chance and mean_clear_response_s are too hopeful."
                  + " Give the time for which the weather lasts, as in coverage: {min_revisit_s: 3 h}. To count every pass by itself, give 0.");
    }
  }

  private static boolean sharesWeather(FigureValues values) {
    return values.value(VISIT_LENGTH) > 0
        && values.value(CoverageFigures.MEDIAN_REVISIT) < SAME_WEATHER;
  }
}
