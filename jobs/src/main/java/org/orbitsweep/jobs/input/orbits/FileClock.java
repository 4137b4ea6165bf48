package org.orbitsweep.jobs.input.orbits;

import org.orbitsweep.engine.earth.Window;
import org.orbitsweep.jobs.input.BadInput;
import org.orbitsweep.jobs.input.SourceLine;
import org.orekit.errors.OrekitException;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.DateTimeComponents;
import org.orekit.time.TimeScale;
import org.orekit.time.TimeScales;

/**
 * Turns the times of an ephemeris, in its own time scale, into seconds since the window's start.
 */
public record FileClock(TimeScale scale, AbsoluteDate start) {

  /** The clock of a time scale, by its upper-case name in CCSDS messages or in SP3. */
  public static FileClock of(String name, Window window, TimeScales scales, SourceLine place) {
    TimeScale scale =
        switch (name) {
          case "UTC", "GLO" -> scales.getUTC();
          case "TAI" -> scales.getTAI();
          case "GPS", "GAL", "QZS", "IRN" -> scales.getGPS();
          case "BDT" -> scales.getBDT();
          case "TT" -> scales.getTT();
          case "TDB" -> scales.getTDB();
          case "TCG" -> scales.getTCG();
          case "TCB" -> scales.getTCB();
          default ->
              throw place.error(
                  "the time system "
                      + BadInput.quote(name)
                      + " cannot be read. Export the ephemeris in UTC, TAI, TT, TDB or GPS.");
        };
    return new FileClock(scale, new AbsoluteDate(window.start(), scales.getUTC()));
  }

  /** Parses an ISO 8601 time, with a month and a day or with a day of the year. */
  public double seconds(String text, SourceLine place) {
    try {
      DateTimeComponents reading = DateTimeComponents.parseDateTime(text);
      int year = reading.getDate().getYear();
      if (text.contains("T") && year >= 1972 && year < 2200) {
        return new AbsoluteDate(reading, scale).durationFrom(start);
      }
      throw notATime(text, place);
    } catch (OrekitException | IllegalArgumentException | ArithmeticException e) {
      throw notATime(text, place);
    }
  }

  private static BadInput notATime(String text, SourceLine place) {
    return place.error(
        BadInput.quote(text)
            + " is not a time of the years 1972..2199. Write it like 2026-03-29T00:00:00.");
  }
}
