package org.orbitsweep.jobs.input;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.regex.Pattern;
import org.orbitsweep.jobs.input.text.Typography;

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
  public double parse(String name, String text, SourceLine place) {
    String plain = Typography.plain(text);
    if (!isDecimal(plain)) {
      throw notANumber(name, text, place);
    }
    return check(name, plain, Double.parseDouble(plain), place);
  }

  public boolean holds(double value) {
    return value >= min && value <= max;
  }

  /**
   * Returns a value if it lies in the range. Otherwise refuses the value, quoting it as it was
   * written.
   */
  public double check(String name, String written, double value, SourceLine place) {
    if (!holds(value)) {
      throw place.error(
          name + " " + written + " is outside " + plain(min) + ".." + plain(max) + ". " + hint);
    }
    return value;
  }

  public static boolean isDecimal(String text) {
    return text.length() <= 400 && (isPlainDecimal(text) || DECIMAL.matcher(text).matches());
  }

  /**
   * A fast path for digits with at most a point, since most numbers are plain and a sweep reads
   * them again for each design.
   */
  private static boolean isPlainDecimal(String text) {
    int point = text.indexOf('.');
    for (int at = 0; at < text.length(); at++) {
      if (at != point && (text.charAt(at) < '0' || text.charAt(at) > '9')) {
        return false;
      }
    }
    return text.length() > (point < 0 ? 0 : 1);
  }

  public static BadInput notANumber(String name, String text, SourceLine place) {
    return place.error(name + " " + BadInput.quote(text) + " is not a number. Write it like 12.5.");
  }

  /** A number as a person would write it, to ten digits. */
  public static String plain(double value) {
    return new BigDecimal(value, new MathContext(10)).stripTrailingZeros().toPlainString();
  }
}
