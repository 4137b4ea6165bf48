package org.orbitsweep.jobs.report;

import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.orbitsweep.engine.analysis.Statistic;
import org.orbitsweep.engine.analysis.coverage.CoverageFigures;
import org.orbitsweep.engine.analysis.ensemble.EnsembleFigures;
import org.orbitsweep.engine.analysis.ground.DeliveryFigures;
import org.orbitsweep.engine.analysis.ground.DownlinkFigures;
import org.orbitsweep.engine.analysis.network.RouteTotals;
import org.orbitsweep.engine.analysis.separation.SeparationAnalysis;
import org.orbitsweep.engine.table.Figure;

/**
 * Chooses the figures that answer a job's question. The report and the terminal both open with
 * them.
 *
 * @param topics the most specific first
 * @param ofGroups the few that are listed for each group of sites
 * @param opensOnRevisit whether sites are covered only now and then, as by an imager
 */
public record Headlines(List<Topic> topics, List<Figure> ofGroups, boolean opensOnRevisit) {
  /** Figures that belong under one heading. */
  public record Topic(String title, List<Figure> figures) {}

  /** The figures that hold the standard errors of others. */
  public static final Map<Figure, Figure> ERRORS =
      Map.of(
          EnsembleFigures.PASSES_PER_DAY, EnsembleFigures.PASSES_PER_DAY_ERROR,
          EnsembleFigures.MEAN_DURATION, EnsembleFigures.MEAN_DURATION_ERROR);

  /**
   * Where sites are covered for less of the time, a user asks when the next pass comes, and not
   * when service stops.
   */
  private static final double LEAST_SHARE_OF_A_SERVICE = 0.25;

  private static final List<String> TABLES_OF_THE_GROUND =
      List.of("contacts", "downlink", "delivery");

  private static final Figure REVISIT_90 = percentile(CoverageFigures.REVISIT_PERCENTILES, 90);
  private static final Figure TIME_TO_COVER_95 = percentile(CoverageFigures.TIME_TO_COVER, 95);

  private static final Topic REVISIT =
      new Topic(
          "Revisit",
          List.of(
              CoverageFigures.MEAN_REVISIT,
              REVISIT_90,
              CoverageFigures.MAX_GAP,
              CoverageFigures.MEAN_RESPONSE,
              percentile(CoverageFigures.TIME_TO_COVER, 50),
              TIME_TO_COVER_95,
              CoverageFigures.SEEN_SHARE,
              CoverageFigures.REVISITED_SHARE));
  private static final Topic SERVICE =
      new Topic(
          "Service",
          List.of(
              CoverageFigures.COVERED_FRACTION,
              CoverageFigures.MIN_COVERED_FRACTION,
              CoverageFigures.CONTINUOUS_SHARE,
              CoverageFigures.MAX_GAP,
              CoverageFigures.MEAN_RESPONSE,
              CoverageFigures.MEAN_IN_VIEW));
  private static final Topic DELIVERY =
      new Topic(
          "Delivery",
          List.of(
              DeliveryFigures.MEAN_LATENCY,
              DeliveryFigures.MAX_LATENCY,
              DeliveryFigures.MEAN_SYSTEM_RESPONSE,
              DeliveryFigures.DELIVERED_SHARE));
  private static final Topic SCHEDULE =
      new Topic(
          "Schedule",
          List.of(
              DownlinkFigures.SCHEDULED, DownlinkFigures.SCHEDULED_BOUND, DownlinkFigures.DATA));
  private static final Topic CONTACT =
      new Topic(
          "Contact with the ground",
          List.of(
              DownlinkFigures.CONTACT_COUNT,
              DownlinkFigures.CONTACT_FRACTION,
              DownlinkFigures.MEAN_CONTACT_WAIT,
              DownlinkFigures.MAX_CONTACT_GAP));
  private static final Topic NETWORK =
      new Topic(
          "Routes", List.of(RouteTotals.MEAN_RTT, RouteTotals.MAX_RTT, RouteTotals.AVAILABILITY));
  private static final Topic SEPARATION =
      new Topic("Separation", List.of(SeparationAnalysis.MIN_SEPARATION));
  private static final Topic ANTENNA =
      new Topic(
          "One satellite over one station",
          List.of(
              EnsembleFigures.PASSES_PER_DAY,
              EnsembleFigures.MINUTES_PER_DAY,
              EnsembleFigures.MEAN_DURATION,
              EnsembleFigures.P95_AZIMUTH_RATE,
              EnsembleFigures.P95_ELEVATION_RATE,
              EnsembleFigures.FOLLOWABLE_SHARE,
              EnsembleFigures.KEYHOLE_MINUTES));

  /**
   * Chooses for a whole run.
   *
   * @param tables the names of those that it wrote
   * @param available the figures that its summary has
   * @param greatest a figure's greatest value among its designs, or NaN if none has one
   */
  public static Headlines choose(
      Collection<String> tables, Collection<Figure> available, ToDoubleFunction<Figure> greatest) {
    Predicate<Figure> hasValue =
        figure -> available.contains(figure) && !Double.isNaN(greatest.applyAsDouble(figure));
    boolean onRevisit =
        hasValue.test(CoverageFigures.COVERED_FRACTION)
            && greatest.applyAsDouble(CoverageFigures.COVERED_FRACTION) < LEAST_SHARE_OF_A_SERVICE;
    // The stations of a service are its gateways, whose contacts matter only to one who asks for
    // them.
    boolean hasGateways =
        !onRevisit
            && hasValue.test(CoverageFigures.COVERED_FRACTION)
            && Collections.disjoint(tables, TABLES_OF_THE_GROUND);
    // A null revisit or latency is an answer, and is shown. A schedule's nulls mean that it was not
    // asked for.
    List<Topic> topics =
        Stream.of(
                NETWORK,
                onRevisit ? REVISIT : SERVICE,
                DELIVERY,
                SCHEDULE,
                CONTACT,
                SEPARATION,
                ANTENNA)
            .filter(topic -> topic.figures().stream().anyMatch(hasValue))
            .filter(topic -> !hasGateways || !List.of(DELIVERY, CONTACT).contains(topic))
            .map(
                topic ->
                    new Topic(
                        topic.title(),
                        topic.figures().stream()
                            .filter(
                                topic.equals(SCHEDULE) || topic.equals(ANTENNA)
                                    ? hasValue
                                    : available::contains)
                            .toList()))
            .toList();
    Stream<Figure> ofCoverage =
        onRevisit
            ? Stream.of(
                CoverageFigures.MEAN_REVISIT,
                CoverageFigures.MAX_GAP,
                TIME_TO_COVER_95,
                CoverageFigures.REVISITED_SHARE)
            : Stream.of(
                CoverageFigures.COVERED_FRACTION,
                CoverageFigures.CONTINUOUS_SHARE,
                CoverageFigures.MAX_GAP,
                CoverageFigures.MEAN_RESPONSE);
    List<Figure> ofGroups =
        Stream.concat(
                ofCoverage.filter(available::contains),
                Stream.of(DeliveryFigures.MEAN_LATENCY)
                    .filter(latency -> !hasGateways && hasValue.test(latency)))
            .toList();
    return new Headlines(topics, ofGroups, onRevisit);
  }

  /** Those of all topics. */
  public List<Figure> figures() {
    return topics.stream().flatMap(topic -> topic.figures().stream()).toList();
  }

  /** What a map opens on: the first of these that differs from site to site. */
  List<Figure> ofMaps() {
    return opensOnRevisit
        ? List.of(
            CoverageFigures.MEAN_REVISIT, CoverageFigures.FIRST_COVERED, CoverageFigures.MAX_GAP)
        : List.of(CoverageFigures.COVERED_FRACTION, CoverageFigures.MEAN_IN_VIEW);
  }

  private static Figure percentile(List<Figure> percentiles, int percent) {
    return percentiles.get(Statistic.PERCENTS.indexOf(percent));
  }
}
