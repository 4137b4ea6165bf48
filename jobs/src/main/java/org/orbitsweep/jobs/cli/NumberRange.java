package org.orbitsweep.jobs.cli;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.orbitsweep.jobs.input.BadInput;
import org.orbitsweep.jobs.input.Range;
import org.orbitsweep.jobs.input.SourceLine;

/** The value of an option that takes one number, or FROM:TO:STEP for a row each. */
final class NumberRange {
  private static final int MOST_VALUES = 100_000;

  private NumberRange() {}

  static double one(String option, String text, Range range) {
    try {
      return range.parse(option, text, new SourceLine("", 0));
    } catch (BadInput fault) {
      // An option has no line to point to.
      throw new BadInput(Objects.requireNonNull(fault.getMessage()).replaceFirst("^:0: ", ""));
    }
  }

  static List<Double> all(String option, String text, Range range) {
    String[] parts = text.split(":", -1);
    if (parts.length == 1) {
      return List.of(one(option, text, range));
    }
    if (parts.length != 3) {
      throw new BadInput(
          option + " " + BadInput.quote(text) + " is not a range. Write it as FROM:TO:STEP.");
    }
    BigDecimal from = BigDecimal.valueOf(one(option, parts[0], range));
    BigDecimal to = BigDecimal.valueOf(one(option, parts[1], range));
    BigDecimal step = BigDecimal.valueOf(one(option + "'s step", parts[2], Range.of(1e-9, 1e9)));
    double steps = to.subtract(from).divideToIntegralValue(step).doubleValue();
    if (to.compareTo(from) < 0 || steps >= MOST_VALUES) {
      throw new BadInput(
          option
              + " "
              + text
              + " gives no value, or more than the limit of "
              + MOST_VALUES
              + ". Go from low to high in fewer steps.");
    }
    return IntStream.rangeClosed(0, (int) steps)
        .mapToObj(k -> from.add(step.multiply(BigDecimal.valueOf(k))).doubleValue())
        .toList();
  }
}
