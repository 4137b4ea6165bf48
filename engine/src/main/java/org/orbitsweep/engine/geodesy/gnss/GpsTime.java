package org.orbitsweep.engine.geodesy.gnss;

import java.time.Instant;
import org.orbitsweep.engine.earth.LeapSeconds;
import org.orbitsweep.engine.earth.Window;

/** SI seconds since 6 January 1980. A double holds them to 0.2 µs, a millimetre of orbit. */
public final class GpsTime {
  public static final double WEEK = 7 * 86400;

  private static final Window CLOCK =
      new Window(Instant.parse("1980-01-06T00:00:00Z"), 0, LeapSeconds.BUILT_IN);

  private GpsTime() {}

  public static double ofUtc(Instant utc) {
    return CLOCK.secondsAt(utc);
  }

  /** The GPS time of a calendar date and time on the GPS time scale, which has no leap seconds. */
  public static double ofCalendarTime(Instant reading) {
    return reading.getEpochSecond() - CLOCK.start().getEpochSecond() + reading.getNano() / 1e9;
  }

  public static Instant toUtc(double seconds) {
    return CLOCK.instantAt(Math.round(seconds * 1e6));
  }
}
