package org.orbitsweep.jobs.scenario.schema;

import java.time.Duration;
import java.time.Instant;
import org.orbitsweep.jobs.input.BadInput;
import org.orbitsweep.jobs.input.SourceLine;

/** Times and durations outside a scenario, spelled as a scenario spells them. */
public final class Literals {
  private static final SourceLine NOWHERE = new SourceLine("", 0);

  private Literals() {}

  /** Reads the cell of a column. */
  public static Instant time(String column, String text, SourceLine place) {
    return Types.TIME.read(column, new Node.Scalar(text, place));
  }

  /** Reads the value of an option. */
  public static Instant time(String option, String text) {
    return option(Types.TIME, option, text);
  }

  /** Reads the value of an option. */
  public static Duration duration(String option, String text) {
    return option(Types.DURATION, option, text);
  }

  private static <T> T option(ValueType<T> type, String option, String text) {
    try {
      return type.read(option, new Node.Scalar(text, NOWHERE));
    } catch (BadInput refusal) {
      // An option has no line number, and the message already names the option.
      throw new BadInput(String.valueOf(refusal.getMessage()).replace(NOWHERE + ": ", ""));
    }
  }
}
