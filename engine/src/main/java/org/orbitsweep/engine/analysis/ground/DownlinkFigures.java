package org.orbitsweep.engine.analysis.ground;

import static org.orbitsweep.engine.table.Figure.Gathering.GREATEST;
import static org.orbitsweep.engine.table.Figure.Gathering.MEAN;
import static org.orbitsweep.engine.table.Figure.Gathering.SUM;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.orbitsweep.engine.analysis.DesignCase;
import org.orbitsweep.engine.analysis.Findings;
import org.orbitsweep.engine.analysis.RowTotals;
import org.orbitsweep.engine.analysis.Statistic;
import org.orbitsweep.engine.analysis.ground.schedule.Schedule;
import org.orbitsweep.engine.table.Column;
import org.orbitsweep.engine.table.Figure;
import org.orbitsweep.engine.table.Id;
import org.orbitsweep.engine.table.Table;
import org.orbitsweep.engine.table.Unit;

/** The figures of the downlink: of one satellite, gathered over all, and of the schedule. */
public final class DownlinkFigures extends RowTotals<SatelliteDownlink> {
  public static final Figure CONTACT_COUNT =
      Figure.of(
              "contact_count",
              "Contacts",
              Unit.LONG_COUNT,
              "the contacts, or under a `schedule` the scheduled ones")
          .gatheredBy(SUM)
          .higherIsBetter();
  public static final Figure CONTACT_FRACTION =
      Figure.of(
              "contact_fraction",
              "Time in contact",
              Unit.SHARE,
              "the share of the window in which a satellite has a contact")
          .gatheredBy(MEAN)
          .higherIsBetter();
  public static final Figure MAX_CONTACT_GAP =
      Figure.of(
              "max_contact_gap_s",
              "Longest time without contact",
              Unit.SECONDS,
              "the longest time without a contact, with those at the window's ends")
          .gatheredBy(GREATEST)
          .lowerIsBetter();
  public static final Figure MEAN_CONTACT_WAIT =
      Figure.of(
              "mean_contact_wait_s",
              "Mean wait for a contact",
              Unit.SECONDS,
              "the mean wait for a contact from a random moment: Σg²/2T")
          .gatheredBy(MEAN)
          .lowerIsBetter();
  public static final Figure DATA =
      Figure.of(
              "data_gb",
              "Data sent down",
              Unit.GIGABYTES,
              "the data of the scheduled contacts, where 1 GB is 10⁹ bytes. Null without a `schedule`, or if a satellite and an active station both have no rate")
          .gatheredBy(SUM)
          .higherIsBetter();
  public static final Figure SCHEDULED =
      Figure.of(
              "scheduled_s",
              "Time scheduled",
              Unit.SECONDS,
              "the total duration of the scheduled contacts. Null without a `schedule`")
          .higherIsBetter();
  public static final Figure SCHEDULED_BOUND =
      Figure.of(
              "scheduled_bound_s",
              "No schedule exceeds",
              Unit.SECONDS,
              "a total duration that no schedule can exceed. It is close only if the schedule is by time, with equal priorities. Null without a `schedule`")
          .higherIsBetter();

  public static final Figure SCHEDULE_GAP =
      Figure.of(
              "schedule_gap",
              "Short of the best by at most",
              Unit.SHARE,
              "the share by which the schedule's worth, its time or data times the priorities, is under a bound that no schedule can exceed. Null without a `schedule`")
          .lowerIsBetter();

  private static final List<Statistic<SatelliteDownlink>> STATISTICS =
      List.of(
          Statistic.of(CONTACT_COUNT, SatelliteDownlink::contacts),
          Statistic.of(CONTACT_FRACTION, SatelliteDownlink::contactFraction),
          Statistic.of(MAX_CONTACT_GAP, SatelliteDownlink::maxGap),
          Statistic.of(MEAN_CONTACT_WAIT, SatelliteDownlink::meanWait),
          Statistic.of(DATA, SatelliteDownlink::gigabytes));

  public static final List<Figure> ALL =
      Stream.concat(
              Statistic.figuresOf(STATISTICS).stream(),
              Stream.of(SCHEDULED, SCHEDULED_BOUND, SCHEDULE_GAP))
          .toList();

  static final Table<SatelliteDownlink> TABLE =
      Table.of(
          "downlink",
          List.of(
              Column.id(Id.DESIGN, SatelliteDownlink::design),
              Column.id(Id.SATELLITE, SatelliteDownlink::satellite)),
          STATISTICS.stream()
              .map(statistic -> Column.of(statistic.figures().get(0), statistic.value()).orNull())
              .toList());

  private final double scheduledSeconds;
  private final double boundSeconds;
  private final double gap;

  DownlinkFigures(@Nullable Schedule schedule) {
    scheduledSeconds = schedule == null ? Double.NaN : schedule.scheduledMicros() / 1e6;
    boundSeconds = schedule == null ? Double.NaN : schedule.boundMicros() / 1e6;
    gap = schedule == null ? Double.NaN : schedule.gap();
  }

  @Override
  protected List<Statistic<SatelliteDownlink>> statistics() {
    return STATISTICS;
  }

  @Override
  public void conclude(DesignCase designCase, Findings findings) {
    super.conclude(designCase, findings);
    findings.whole().put(SCHEDULED, scheduledSeconds);
    findings.whole().put(SCHEDULED_BOUND, boundSeconds);
    findings.whole().put(SCHEDULE_GAP, gap);
  }
}
