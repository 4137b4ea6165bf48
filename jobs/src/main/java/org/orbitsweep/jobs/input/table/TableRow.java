package org.orbitsweep.jobs.input.table;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.orbitsweep.jobs.input.Range;
import org.orbitsweep.jobs.input.SourceLine;
import org.orbitsweep.jobs.input.text.Numerals;
import org.orbitsweep.jobs.input.text.Typography;

/** One row of a table in any format. An empty cell is absent. */
public final class TableRow {
  private static final Pattern NUMBER =
      Pattern.compile("[+-]?[.,]?\\d[\\d.,]*+([eE][+-]?\\d+)? ?(°.*|deg|rad)?");

  private final Header header;
  private final Numerals numerals;
  private final List<String> cells;
  private final SourceLine place;
  private final @Nullable Object skyline;

  TableRow(Header header, Numerals numerals, List<String> cells, SourceLine place) {
    this(header, numerals, cells, place, null);
  }

  private TableRow(
      Header header,
      Numerals numerals,
      List<String> cells,
      SourceLine place,
      @Nullable Object skyline) {
    this.skyline = skyline;
    this.header = header;
    this.numerals = numerals;
    this.cells = cells;
    this.place = place;
  }

  TableRow withSkyline(Object json) {
    return new TableRow(header, numerals, cells, place, json);
  }

  /** The list or object that JSON gives as a place's horizon, as {@code Json} has read it. */
  public Optional<Object> skyline() {
    return Optional.ofNullable(skyline);
  }

  public SourceLine place() {
    return place;
  }

  /** Whether the table has a column, be its cell empty or not. */
  public boolean hasColumn(String column) {
    return header.column(column) != null;
  }

  /**
   * The first unknown heading that stands over a number and has none of the harmless words. A
   * column without a heading gives "", unless it is the first column, which numbers the rows.
   */
  public Optional<String> unknownHeadingOfNumber(Set<String> harmlessWords) {
    return IntStream.range(0, Math.min(cells.size(), header.cells().size()))
        .filter(at -> header.isUnknown(at) || (at > 0 && !header.hasHeading(at)))
        .filter(at -> NUMBER.matcher(Typography.plain(cells.get(at))).matches())
        .mapToObj(header.cells()::get)
        .filter(heading -> !new ColumnName(heading).hasAnyWord(harmlessWords))
        .findFirst();
  }

  public Optional<String> text(String column) {
    Header.MatchedColumn found = header.column(column);
    String cell = found == null || found.at() >= cells.size() ? "" : cells.get(found.at());
    return cell.isEmpty() ? Optional.empty() : Optional.of(cell);
  }

  public double number(String column, Range range, double fallback) {
    return text(column).isPresent() ? number(column, range) : fallback;
  }

  /** The value in the unit that ends the column's name, whatever unit the file has. */
  public double number(String column, Range range) {
    String cell =
        text(column)
            .orElseThrow(() -> place.error(column + " is empty. Fill it in, or remove the row."));
    double scale = Objects.requireNonNull(header.column(column)).fit().scale();
    return numerals.read(column, cell, scale, range, place);
  }
}
