package org.orbitsweep.jobs.input;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.regex.Pattern;

/**
 * The values that a quantity may take, both ends included.
 *
 * @param hint the likely cure for a value outside them
 */
public record Range(double min, double max, String hint) {
  private static final Pattern DECIMAL =
      Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?");

  public static Range of(double min, double max) {
    return new Range(min, max, "Give a value in that range.");
  }

  /** Reads a decimal number that must lie in the range. */
  public double parse(String name, String text, Place place) {
    if (text.length() > 400 || !DECIMAL.matcher(text).matches()) {
      throw place.error(
          name
              + " "
              + BadInput.quote(text)
              + " is not a number. Write it like 12.5, without a unit.");
    }
    double value = Double.parseDouble(text);
    if (!(value >= min && value <= max)) {
      throw place.error(
          name + " " + text + " is outside " + plain(min) + ".." + plain(max) + ". " + hint);
    }
    return value;
  }

  /** A number as a person would write it, to ten digits. */
  public static String plain(double value) {
    return new BigDecimal(value, new MathContext(10)).stripTrailingZeros().toPlainString();
  }
}
