package org.orbitsweep.jobs.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Rows for the page. A cell is a number, a boolean, text or null. */
record PageTable(List<String> columns, List<List<@Nullable Object>> rows) {
  PageTable(List<String> columns) {
    this(columns, new ArrayList<>());
  }

  void add(double... numbers) {
    List<@Nullable Object> cells = new ArrayList<>(numbers.length);
    Arrays.stream(numbers).forEach(cells::add);
    rows.add(cells);
  }
}
