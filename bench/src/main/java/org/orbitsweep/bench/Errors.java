package org.orbitsweep.bench;

import java.util.Locale;
import java.util.stream.DoubleStream;

/** Measured errors, as a row of a table in docs/accuracy.md. */
final class Errors {
  static final String HEAD =
      "| what | values | median | 99th percentile | worst |\n| --- | --- | --- | --- | --- |";

  private Errors() {}

  /** A NaN sorts last, so it shows as the worst. */
  static void print(String what, DoubleStream errors, String unit) {
    double[] sorted = errors.sorted().toArray();
    StringBuilder row =
        new StringBuilder(String.format(Locale.ROOT, "| %s | %,d |", what, sorted.length));
    for (double share : new double[] {0.5, 0.99, 1}) {
      double error = sorted[(int) Math.ceil(share * sorted.length) - 1];
      row.append(' ')
          .append(Double.isNaN(error) ? "NaN" : Rate.round(error))
          .append(' ')
          .append(unit)
          .append(" |");
    }
    System.out.println(row);
  }
}
