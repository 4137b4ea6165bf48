package org.orbitsweep.bench;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A row of one of the product's tables, as its export gives it. */
record ResultRow(Map<String, String> cells) {
  /** Takes CSV without quoted cells. */
  static List<ResultRow> parse(String csv) {
    List<String[]> lines = csv.lines().map(line -> line.split(",", -1)).toList();
    String[] header = lines.get(0);
    return lines.stream()
        .skip(1)
        .map(
            line ->
                new ResultRow(
                    IntStream.range(0, header.length)
                        .boxed()
                        .collect(Collectors.toMap(k -> header[k], k -> line[k]))))
        .toList();
  }

  boolean has(String column) {
    return !text(column).isEmpty();
  }

  double number(String column) {
    return Double.parseDouble(text(column));
  }

  /** A time, in seconds from the start. */
  double seconds(String column) {
    return Duration.between(Shell.START, Instant.parse(text(column))).toNanos() / 1e9;
  }

  Agreement.ComparedPass pass() {
    return new Agreement.ComparedPass(
        (int) number("satellite_id"),
        (int) number("site_id"),
        seconds("start_time"),
        seconds("end_time"));
  }

  private String text(String column) {
    return Objects.requireNonNull(cells.get(column), column);
  }
}
