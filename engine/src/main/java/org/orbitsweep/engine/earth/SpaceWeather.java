package org.orbitsweep.engine.earth;

import java.io.Serializable;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** Solar and geomagnetic activity, day by day. Days between two rows are interpolated. */
public final class SpaceWeather implements Serializable {

  /**
   * One day of UTC.
   *
   * @param flux the observed flux at 10.7 cm, in solar flux units
   * @param meanFlux its mean over the 81 days about this one
   * @param ap the day's mean planetary index
   */
  public record DailyIndices(LocalDate date, double flux, double meanFlux, double ap)
      implements Serializable {}

  /**
   * A daily flux above this, in solar flux units, was measured during a radio burst. It says
   * nothing of the ultraviolet that heats the air, and NRLMSISE-00 gives no finite density for it.
   */
  public static final double BURST_FLUX = 400;

  private final List<DailyIndices> days;
  private final List<DailyIndices> bursts;

  /**
   * Creates the series from at least one row, in order of time. A burst's flux is replaced by its
   * 81-day mean.
   */
  public SpaceWeather(List<DailyIndices> days) {
    bursts = days.stream().filter(day -> day.flux() > BURST_FLUX).toList();
    this.days =
        days.stream()
            .map(
                day ->
                    day.flux() > BURST_FLUX
                        ? new DailyIndices(day.date(), day.meanFlux(), day.meanFlux(), day.ap())
                        : day)
            .toList();
  }

  /**
   * The rows with a burst, as they were given, that a density between two times would have used.
   */
  public List<DailyIndices> burstsBetween(Instant from, Instant until) {
    LocalDate first = LocalDate.ofInstant(from, ZoneOffset.UTC).minusDays(1);
    LocalDate last = LocalDate.ofInstant(until, ZoneOffset.UTC);
    return bursts.stream()
        .filter(day -> !day.date().isBefore(first) && day.date().isBefore(last))
        .toList();
  }

  /** The first time with all that a density needs, which includes the flux of the day before. */
  public Instant from() {
    return days.get(0).date().plusDays(1).atStartOfDay().toInstant(ZoneOffset.UTC);
  }

  public Instant until() {
    return days.get(days.size() - 1).date().plusDays(1).atStartOfDay().toInstant(ZoneOffset.UTC);
  }

  /**
   * The indices of a day. Beyond either end of the series, which an integrator's last step may
   * reach, the nearest row applies.
   */
  DailyIndices on(LocalDate date) {
    int found =
        Collections.binarySearch(
            days, new DailyIndices(date, 0, 0, 0), Comparator.comparing(DailyIndices::date));
    int next = -found - 1;
    if (found >= 0 || next == 0 || next == days.size()) {
      return days.get(found >= 0 ? found : Math.min(next, days.size() - 1));
    }
    DailyIndices a = days.get(next - 1);
    DailyIndices b = days.get(next);
    double share =
        (double) ChronoUnit.DAYS.between(a.date(), date)
            / ChronoUnit.DAYS.between(a.date(), b.date());
    return new DailyIndices(
        date,
        a.flux() + share * (b.flux() - a.flux()),
        a.meanFlux() + share * (b.meanFlux() - a.meanFlux()),
        a.ap() + share * (b.ap() - a.ap()));
  }
}
