package org.orbitsweep.engine.analysis.imaging.planner;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One satellite's reservoirs in a draft: whether they hold, and what their shortage makes a collect
 * cost.
 */
final class Supplies {
  /** How much a slew counts as busy time where a recorder is the limit, and not time or energy. */
  private static final double FREE_SLEW_SHARE = 0.3;

  private final Slews slews;
  private final Ledger[] ledgers;
  private final double radianSlewMicros;
  private final long longestImagingMicros;
  private boolean isScarce;
  private boolean isShortOfEnergy;
  private double slewShare = 1;

  /** Whether the reservoirs may run out for now. See {@link ReservoirPrices}. */
  private boolean mayOverdraw;

  /** The factor on this satellite's busy time while it may overdraw, and otherwise 1. */
  private double price = 1;

  Supplies(RequestGroup group, int satellite, Slews slews, BookingIndex index, WorkCount work) {
    this.slews = slews;
    int first = group.firstChance[satellite];
    int end = group.firstChance[satellite + 1];
    long window = group.problem.windowMicros();
    ledgers =
        group.reservoirs(satellite).stream()
            .map(reservoir -> new Ledger(reservoir, index, window, end - first, work))
            .toArray(Ledger[]::new);
    radianSlewMicros = group.imager(satellite).agility().slewSeconds(1) * 1e6;
    longestImagingMicros =
        IntStream.range(first, end)
            .mapToLong(chance -> group.imagingMicros[group.request[chance]])
            .max()
            .orElse(0);
    reviewScarcity();
  }

  /** Whether a reservoir was nearly empty at some time, when that was last reviewed. */
  boolean isScarce() {
    return isScarce;
  }

  /** Whether slews draw on such a reservoir. */
  boolean isShortOfEnergy() {
    return isShortOfEnergy;
  }

  boolean mayOverdraw() {
    return mayOverdraw;
  }

  void allowOverdraft(boolean allowed) {
    mayOverdraw = allowed;
    price = 1;
    reviewScarcity();
  }

  void scalePrice(double factor) {
    price *= factor;
  }

  void reviewScarcity() {
    isScarce = false;
    if (mayOverdraw) {
      return;
    }
    isShortOfEnergy = false;
    for (Ledger ledger : ledgers) {
      if (ledger.isShortOf(2 * radianSlewMicros, 2.0 * longestImagingMicros)) {
        isScarce = true;
        isShortOfEnergy |= ledger.reservoir.slewDraw() > 0;
      }
    }
    slewShare = isScarce && !rewardsShorterSlews() ? FREE_SLEW_SHARE : 1;
  }

  /** Whether a shorter slew may be worth a later start. */
  boolean rewardsShorterSlews() {
    return isShortOfEnergy || slews.isOutrun();
  }

  /** How much a collect takes of what is short here, as a time. */
  double busyMicros(Booking booking) {
    return busyMicros(booking.slewMicros, booking.imagingMicros);
  }

  double busyMicros(double slewMicros, long imagingMicros) {
    return price * (slewShare * slewMicros + imagingMicros);
  }

  boolean hold() {
    for (Ledger ledger : ledgers) {
      if (!ledger.holds()) {
        return false;
      }
    }
    return true;
  }

  double overdraft() {
    double overdraft = 0;
    for (Ledger ledger : ledgers) {
      overdraft += ledger.overdraft();
    }
    return overdraft;
  }

  Ledger.@Nullable Shortage shortage() {
    for (Ledger ledger : ledgers) {
      if (!ledger.holds()) {
        return ledger.firstShortage();
      }
    }
    return null;
  }

  void invalidateDraws(Booking booking) {
    if (booking.isBooked() && booking.start != Slews.NEVER) {
      for (Ledger ledger : ledgers) {
        ledger.invalidate(booking.start - (long) booking.slewMicros - 1, booking.end());
      }
    }
  }
}
