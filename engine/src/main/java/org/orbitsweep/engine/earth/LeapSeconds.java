package org.orbitsweep.engine.earth;

import java.io.Serializable;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.orekit.time.DateComponents;
import org.orekit.time.OffsetModel;
import org.orekit.time.TimeScales;

/** TAI − UTC since 1972, when it became a whole number of seconds. */
public final class LeapSeconds implements Serializable {
  /** TAI − UTC in seconds on 1 January 1972. */
  public static final int FIRST_OFFSET = 10;

  private static final long DAY_MICROS = 86_400_000_000L;

  /** The table of IERS Bulletin C, whose last leap second ended 2016. */
  public static final LeapSeconds BUILT_IN =
      new LeapSeconds(
          Stream.of(
                  "1972-01", "1972-07", "1973-01", "1974-01", "1975-01", "1976-01", "1977-01",
                  "1978-01", "1979-01", "1980-01", "1981-07", "1982-07", "1983-07", "1985-07",
                  "1988-01", "1990-01", "1991-01", "1992-07", "1993-07", "1994-07", "1996-01",
                  "1997-07", "1999-01", "2006-01", "2009-01", "2012-07", "2015-07", "2017-01")
              .mapToLong(month -> LocalDate.parse(month + "-01").toEpochDay() * DAY_MICROS)
              .toArray());

  /** The Unix microseconds from which each offset holds. Each is one second above the last. */
  private final long[] steps;

  private LeapSeconds(long[] steps) {
    this.steps = steps;
  }

  /**
   * The table whose days are 1 January 1972 and then, in order, each day that follows a leap
   * second.
   */
  public static LeapSeconds of(List<LocalDate> days) {
    return new LeapSeconds(days.stream().mapToLong(day -> day.toEpochDay() * DAY_MICROS).toArray());
  }

  /** The days from which each offset holds, as {@link #of} takes them. */
  public List<LocalDate> days() {
    return Arrays.stream(steps).mapToObj(step -> LocalDate.ofEpochDay(step / DAY_MICROS)).toList();
  }

  /** A count of TAI microseconds, for a UTC time given as Unix microseconds. */
  long toAtomic(long utcMicros) {
    int k = steps.length - 1;
    while (k > 0 && utcMicros < steps[k]) {
      k--;
    }
    return utcMicros + offsetMicros(k);
  }

  /** The inverse of {@link #toAtomic}. A time within a leap second gives the midnight after it. */
  long toUtc(long atomicMicros) {
    int k = steps.length - 1;
    while (k > 0 && atomicMicros < steps[k] + offsetMicros(k - 1)) {
      k--;
    }
    long utc = atomicMicros - offsetMicros(k);
    return k > 0 ? Math.max(utc, steps[k]) : utc;
  }

  private static long offsetMicros(int k) {
    return (FIRST_OFFSET + k) * 1_000_000L;
  }

  /** Orekit's time scales on this table, without Earth orientation data. */
  public TimeScales timeScales() {
    List<OffsetModel> offsets = new ArrayList<>();
    for (int k = 0; k < steps.length; k++) {
      DateComponents day =
          new DateComponents(DateComponents.JAVA_EPOCH, (int) (steps[k] / DAY_MICROS));
      offsets.add(new OffsetModel(day, FIRST_OFFSET + k));
    }
    return TimeScales.of(offsets, (conventions, scales) -> List.of());
  }
}
