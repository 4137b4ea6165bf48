package org.orbitsweep.engine.table;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;

/** The unit of a figure, which also decides how it is stored and how it is shown to people. */
public enum Unit {
  /** A count that fits 32 bits. */
  COUNT(""),
  LONG_COUNT(""),
  /** A pure number. */
  NUMBER(""),
  /** From 0 to 1, and shown in per cent. */
  SHARE("%"),
  SECONDS("s"),
  MILLISECONDS("ms"),
  MINUTES("min"),
  DEGREES("deg"),
  DEGREES_PER_SECOND("deg/s"),
  KILOMETRES("km"),
  GIGABYTES("GB");

  private final String symbol;

  Unit(String symbol) {
    this.symbol = symbol;
  }

  public String symbol() {
    return symbol;
  }

  ColumnType columnType() {
    return this == COUNT
        ? ColumnType.INT
        : this == LONG_COUNT ? ColumnType.LONG : ColumnType.DOUBLE;
  }

  /** A value as a person would say it, such as "4 h 42 min". NaN is "none". */
  public String describe(double value) {
    if (Double.isNaN(value)) {
      return "none";
    }
    return switch (this) {
      case COUNT, LONG_COUNT -> String.format(Locale.ROOT, "%,.0f", value);
      case SHARE -> percent(value);
      case SECONDS -> duration(value);
      default -> (decimal(value) + " " + symbol).strip();
    };
  }

  private static String decimal(double value) {
    return value != 0 && Math.abs(value) < 0.1
        ? significant(value)
        : String.format(Locale.ROOT, "%,.2f", value);
  }

  private static String significant(double value) {
    return new BigDecimal(value, new MathContext(2)).stripTrailingZeros().toPlainString();
  }

  /** It takes as many digits as tell the share from 0 and from 1, unless it is exactly that. */
  private static String percent(double share) {
    BigDecimal exact = BigDecimal.valueOf(share).movePointRight(2);
    for (int digits = 2; ; digits++) {
      BigDecimal shown = exact.setScale(digits, RoundingMode.HALF_UP);
      boolean looksExtreme = shown.signum() == 0 || shown.compareTo(BigDecimal.valueOf(100)) == 0;
      if (!looksExtreme || shown.compareTo(exact) == 0) {
        return shown.toPlainString() + "%";
      }
    }
  }

  private static String duration(double seconds) {
    long whole = Math.round(seconds);
    if (seconds > 0 && seconds < 0.1) {
      return significant(seconds) + " s";
    }
    if (whole < 120) {
      return (whole == seconds ? Long.toString(whole) : String.format(Locale.ROOT, "%.1f", seconds))
          + " s";
    }
    if (whole < 7200) {
      return whole / 60 + " min " + whole % 60 + " s";
    }
    long minutes = Math.round(seconds / 60);
    long hours = Math.round(seconds / 3600);
    return minutes < 72 * 60
        ? minutes / 60 + " h " + minutes % 60 + " min"
        : hours / 24 + " d " + hours % 24 + " h";
  }
}
