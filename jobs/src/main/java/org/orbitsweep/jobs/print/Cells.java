package org.orbitsweep.jobs.print;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;

/** How values are spelled, whatever the locale. */
final class Cells {
  private static final MathContext FULL = new MathContext(15);
  private static final MathContext BRIEF = new MathContext(6);
  private static final DateTimeFormatter TIME =
      DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH:mm:ss.SSSSSSXXXXX", Locale.ROOT);

  private Cells() {}

  /** For programs to read. */
  static String full(Object cell) {
    if (cell instanceof Instant time) {
      return full(time.atOffset(ZoneOffset.UTC));
    }
    if (cell instanceof OffsetDateTime time) {
      return TIME.format(time.plusNanos(500));
    }
    return isFractional(cell) ? significant(cell, FULL) : cell.toString();
  }

  /** For people to read, on one line, with no character that a terminal would act on. */
  static String brief(Object cell, int decimals) {
    if (!isFractional(cell)) {
      return full(cell).replaceAll("\\p{Cc}", " ");
    }
    return decimals == Heading.SIGNIFICANT
        ? significant(cell, BRIEF)
        : new BigDecimal(cell.toString()).setScale(decimals, RoundingMode.HALF_UP).toPlainString();
  }

  private static boolean isFractional(Object cell) {
    return cell instanceof Double || cell instanceof Float;
  }

  private static String significant(Object number, MathContext digits) {
    BigDecimal rounded = new BigDecimal(number.toString(), digits).stripTrailingZeros();
    boolean whole = rounded.scale() < 0 && rounded.precision() - rounded.scale() <= 18;
    return whole ? rounded.toPlainString() : rounded.toString();
  }
}
