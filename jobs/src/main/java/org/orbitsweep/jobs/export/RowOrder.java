package org.orbitsweep.jobs.export;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.orbitsweep.jobs.input.BadInput;

/** An order of rows. Ties are settled by every column in turn, so it never depends on the files. */
final class RowOrder implements Comparator<List<@Nullable Object>> {
  private static final Pattern TERM = Pattern.compile("(?i)(-?)(.*?)(?:[: ](asc|desc))?");
  private static final List<String> TIMES = List.of("start_time", "time");

  private record SortKey(int column, boolean descending) {}

  private final List<SortKey> terms = new ArrayList<>();

  /**
   * Sorts by the given columns, each optionally followed by {@code :desc}. Without any, rows are
   * sorted by design and then by time.
   *
   * @throws BadInput if the table lacks one of the columns
   */
  RowOrder(List<String> written, List<String> columns) {
    List<String> wanted =
        written.isEmpty()
            ? Stream.concat(Stream.of("design_id"), TIMES.stream())
                .filter(columns::contains)
                .toList()
            : written;
    for (String text : wanted) {
      Matcher term = TERM.matcher(text.strip());
      if (!term.matches() || !columns.contains(term.group(2))) {
        throw new BadInput(
            "--sort "
                + BadInput.quote(text)
                + " is not a column. Choose from "
                + String.join(", ", columns)
                + ".");
      }
      terms.add(
          new SortKey(
              columns.indexOf(term.group(2)),
              !term.group(1).isEmpty() || "desc".equalsIgnoreCase(term.group(3))));
    }
    IntStream.range(0, columns.size()).forEach(column -> terms.add(new SortKey(column, false)));
  }

  /** Nulls come last in either direction. */
  @Override
  @SuppressWarnings("unchecked") // The values of one column have one type.
  public int compare(List<@Nullable Object> first, List<@Nullable Object> second) {
    for (SortKey term : terms) {
      Object a = first.get(term.column());
      Object b = second.get(term.column());
      int order =
          a == null || b == null
              ? Boolean.compare(a == null, b == null)
              : (term.descending() ? -1 : 1)
                  * Integer.signum(((Comparable<Object>) a).compareTo(b));
      if (order != 0) {
        return order;
      }
    }
    return 0;
  }
}
