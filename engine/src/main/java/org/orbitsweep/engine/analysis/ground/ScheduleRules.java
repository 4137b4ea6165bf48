package org.orbitsweep.engine.analysis.ground;

import java.util.Locale;

/**
 * What a schedule seeks and must respect, beside one contact at a time for each antenna and each
 * satellite.
 *
 * @param setupMicros the time that an antenna needs to turn from one satellite to another
 * @param minDurationMicros no shorter contact, or piece of one, is scheduled
 * @param pieceMicros a longer contact is cut into pieces. 0 keeps all contacts whole
 */
public record ScheduleRules(
    long setupMicros, long minDurationMicros, long pieceMicros, Objective objective) {
  /** What a contact is worth, before its satellite's priority. */
  public enum Objective {
    TIME,
    DATA;

    /** As a scenario spells it. */
    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }
}
