package org.orbitsweep.engine.analysis.ground;

import org.orbitsweep.engine.analysis.ground.contacts.Contacts;
import org.orbitsweep.engine.analysis.ground.rates.ContactData;
import org.orbitsweep.engine.model.Design;

/**
 * One satellite's contact with the ground over the window. Durations are in seconds.
 *
 * @param gigabytes NaN if the data is not counted
 */
record SatelliteDownlink(
    int design,
    int satellite,
    int contacts,
    double contactFraction,
    double maxGap,
    double meanWait,
    double gigabytes) {
  /**
   * A satellite that is taken out has no gaps to measure, and would otherwise always be the worst.
   */
  static SatelliteDownlink ofRemoved(Design design, int satellite) {
    return new SatelliteDownlink(
        design.id(), satellite, 0, Double.NaN, Double.NaN, Double.NaN, Double.NaN);
  }

  /** Takes the data of the satellite's used contacts, or NaN. */
  static SatelliteDownlink of(Design design, int satellite, Contacts used, double bits) {
    int first = used.firstFrom(satellite, 0);
    int end = used.firstFrom(satellite + 1, 0);
    long window = design.window().micros();
    long inContactUntil = 0;
    long gapSum = 0;
    long maxGap = 0;
    double gapSquares = 0;
    // The window's end closes the last gap, as one more contact would.
    for (int contact = first; contact <= end; contact++) {
      long gap = Math.max(0, (contact < end ? used.start(contact) : window) - inContactUntil);
      gapSum += gap;
      maxGap = Math.max(maxGap, gap);
      gapSquares += (double) gap * gap;
      if (contact < end) {
        inContactUntil = Math.max(inContactUntil, used.end(contact));
      }
    }
    return new SatelliteDownlink(
        design.id(),
        satellite,
        end - first,
        (double) (window - gapSum) / window,
        maxGap / 1e6,
        gapSquares / window / 2e6,
        bits / ContactData.BITS_PER_GIGABYTE);
  }
}
