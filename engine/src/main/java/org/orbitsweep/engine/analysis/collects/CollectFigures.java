package org.orbitsweep.engine.analysis.collects;

import static org.orbitsweep.engine.table.Figure.Gathering.MEAN;
import static org.orbitsweep.engine.table.Figure.Gathering.SUM;

import java.util.List;
import java.util.stream.Stream;
import org.orbitsweep.engine.analysis.DesignCase;
import org.orbitsweep.engine.analysis.Findings;
import org.orbitsweep.engine.analysis.RowTotals;
import org.orbitsweep.engine.analysis.Statistic;
import org.orbitsweep.engine.table.Column;
import org.orbitsweep.engine.table.Figure;
import org.orbitsweep.engine.table.FigureValues;
import org.orbitsweep.engine.table.Id;
import org.orbitsweep.engine.table.Table;
import org.orbitsweep.engine.table.Unit;

/** The figures of a plan: at one site, gathered over many, and its bound. */
public final class CollectFigures extends RowTotals<CollectFigures.SiteRequests> {
  static final Figure COLLECT_COUNT =
      Figure.of("collect_count", "Collects", Unit.LONG_COUNT, "the collects of the plan")
          .gatheredBy(SUM)
          .higherIsBetter();
  public static final Figure COLLECTED_SHARE =
      Figure.of(
              "collected_share",
              "Requests served",
              Unit.SHARE,
              "the share of the requests that the plan serves")
          .gatheredBy(MEAN)
          .higherIsBetter();
  static final Figure REACHABLE_SHARE =
      Figure.of(
              "reachable_share",
              "Requests with a chance",
              Unit.SHARE,
              "the share of the requests that have a pass of the right sensor, long enough and in time")
          .gatheredBy(MEAN)
          .higherIsBetter();
  static final Figure COLLECTED_BOUND_SHARE =
      Figure.of(
              "collected_bound_share",
              "No plan serves more than",
              Unit.SHARE,
              "a share of the requests' weight that no plan can exceed. It is proved, but need not be close")
          .higherIsBetter();

  static final Figure CLEAR_COLLECTED_SHARE =
      Figure.of(
              "clear_collected_share",
              "Served under a clear sky",
              Unit.SHARE,
              "the expected share of the requests whose collect is clear: `collected_share` times the site's `clear_probability`. Only if a site has that key")
          .gatheredBy(MEAN)
          .higherIsBetter();

  /** How many of one site's requests are served, and how many have a chance. */
  public record SiteRequests(
      int design, int site, int asked, int served, int reachable, double clearProbability) {}

  private static final List<Statistic<SiteRequests>> STATISTICS =
      List.of(
          Statistic.of(COLLECT_COUNT, SiteRequests::served),
          Statistic.of(COLLECTED_SHARE, site -> (double) site.served() / site.asked()),
          Statistic.of(REACHABLE_SHARE, site -> (double) site.reachable() / site.asked()));

  private static final List<Statistic<SiteRequests>> UNDER_CLOUDS =
      Stream.concat(
              STATISTICS.stream(),
              Stream.of(
                  Statistic.<SiteRequests>of(
                      CLEAR_COLLECTED_SHARE,
                      site -> site.clearProbability() * site.served() / site.asked())))
          .toList();

  public static final Table<SiteRequests> TABLE =
      Table.of(
          "requests",
          List.of(
              Column.id(Id.DESIGN, SiteRequests::design), Column.id(Id.SITE, SiteRequests::site)),
          STATISTICS.stream()
              .map(statistic -> Column.of(statistic.figures().get(0), statistic.value()))
              .toList());

  private final double boundShare;
  private final boolean hasClouds;

  CollectFigures(double boundShare, boolean hasClouds) {
    this.boundShare = boundShare;
    this.hasClouds = hasClouds;
  }

  public static List<Figure> overSites(boolean hasClouds) {
    return Statistic.figuresOf(hasClouds ? UNDER_CLOUDS : STATISTICS);
  }

  public static List<Figure> all(boolean hasClouds) {
    return Stream.concat(overSites(hasClouds).stream(), Stream.of(COLLECTED_BOUND_SHARE)).toList();
  }

  @Override
  protected List<Statistic<SiteRequests>> statistics() {
    return hasClouds ? UNDER_CLOUDS : STATISTICS;
  }

  @Override
  public void conclude(DesignCase designCase, Findings findings) {
    super.conclude(designCase, findings);
    // The three shares are summed in different orders, and rounding must not turn them round.
    FigureValues whole = findings.whole();
    whole.put(
        COLLECTED_BOUND_SHARE,
        Math.max(whole.value(COLLECTED_SHARE), Math.min(boundShare, whole.value(REACHABLE_SHARE))));
    if (whole.value(REACHABLE_SHARE) == 0) {
      findings
          .warnings()
          .add(
              "no request has a chance. A collect needs one pass of the right sensor that lasts imaging_s between not_before and not_after. To compare these with the passes, add the output passes.");
    } else if (whole.value(COLLECTED_SHARE) == 0) {
      findings
          .warnings()
          .add(
              "some requests have a chance, but not one collect fits. Check that the battery can pay for a slew and a collect, that the recorder can hold a collect, and that agility allows the first slew.");
    }
  }
}
