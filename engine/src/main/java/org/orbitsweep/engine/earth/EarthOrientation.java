package org.orbitsweep.engine.earth;

import java.io.Serializable;
import java.time.Instant;
import java.util.List;

/** Measured UT1 and polar motion, interpolated linearly, which is good to 2 cm on the ground. */
public final class EarthOrientation implements Serializable {
  /** UT1 = UTC, and no polar motion. */
  public static final EarthOrientation NONE = new EarthOrientation(List.of());

  /** One line of an IERS series, in seconds and radians. */
  public record EopEntry(Instant time, double ut1MinusUtc, double poleX, double poleY)
      implements Serializable {}

  /** The values at one moment, in seconds and radians. */
  record Values(double ut1MinusTai, double poleX, double poleY) {}

  private final List<EopEntry> days;

  /** Creates the series from its entries, in order of time. */
  public EarthOrientation(List<EopEntry> days) {
    this.days = List.copyOf(days);
  }

  Values at(Window window, double seconds) {
    if (days.isEmpty()) {
      return new Values(-window.taiMinusUtc(seconds), 0, 0);
    }
    int low = 0;
    int high = days.size() - 1;
    while (high - low > 1) {
      int middle = (low + high) >>> 1;
      if (window.secondsAt(days.get(middle).time()) <= seconds) {
        low = middle;
      } else {
        high = middle;
      }
    }
    EopEntry before = days.get(low);
    EopEntry after = days.get(high);
    double from = window.secondsAt(before.time());
    double to = window.secondsAt(after.time());
    double share = (seconds - from) / (to - from);
    // UT1 - UTC jumps at a leap second, and UT1 - TAI does not.
    double first = before.ut1MinusUtc() - window.taiMinusUtc(from);
    double last = after.ut1MinusUtc() - window.taiMinusUtc(to);
    return new Values(
        first + share * (last - first),
        before.poleX() + share * (after.poleX() - before.poleX()),
        before.poleY() + share * (after.poleY() - before.poleY()));
  }
}
