package org.orbitsweep.jobs.input.orbits;

import java.util.List;
import java.util.OptionalInt;
import java.util.regex.Pattern;

/** The spellings of a NORAD catalogue number. */
final class CatalogueNumber {
  /** Alpha-5 counts ten thousands with letters, leaving out I and O. */
  private static final String TEN_THOUSANDS = "0123456789ABCDEFGHJKLMNPQRSTUVWXYZ";

  private static final Pattern ALPHA_5 = Pattern.compile("[0-9A-HJ-NP-Z]\\d{4}");

  private CatalogueNumber() {}

  /** Reads up to five digits, or a letter and four. */
  static OptionalInt parseAlpha5(String text) {
    String padded = "0".repeat(Math.max(0, 5 - text.length())) + text;
    return ALPHA_5.matcher(padded).matches()
        ? OptionalInt.of(
            TEN_THOUSANDS.indexOf(padded.charAt(0)) * 10_000
                + Integer.parseInt(padded.substring(1)))
        : OptionalInt.empty();
  }

  /** In decimal digits, and in Alpha-5 where that differs. */
  static List<String> spellings(int number) {
    String decimal = Integer.toString(number);
    int tenThousands = number / 10_000;
    return tenThousands < 10 || tenThousands >= TEN_THOUSANDS.length()
        ? List.of(decimal)
        : List.of(decimal, TEN_THOUSANDS.charAt(tenThousands) + decimal.substring(2));
  }
}
