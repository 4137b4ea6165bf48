package org.orbitsweep.jobs.input.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.orbitsweep.jobs.input.BadInput;
import org.orbitsweep.jobs.input.SourceLine;
import org.orbitsweep.jobs.input.text.Numerals;
import org.orbitsweep.jobs.input.text.Typography;

/**
 * Turns cells into rows, for every format of table. It accounts for the columns that have no
 * heading: such a column either holds part of a coordinate, which is then put together, or is named
 * in a warning.
 */
final class RowReader {
  private static final int MOST_NAMED = 5;
  private static final Pattern WHOLE = Pattern.compile("[+-]?\\d{1,3}(\\.0)? ?°?");
  private static final Pattern UNDER_SIXTY =
      Pattern.compile("([0-5]?\\d|60)([.,]\\d*)? ?['\"]{0,2}");
  private static final Pattern NORTH_OR_SOUTH =
      Pattern.compile("(?iu)[ns]|north|south|[сю]\\.? ?(ш\\.?)?");
  private static final Pattern EAST_OR_WEST =
      Pattern.compile("(?iu)[ew]|east|west|[вз]\\.? ?(д\\.?)?");

  /** A latitude or a longitude, and the end of the columns without a heading that follow it. */
  private record SplitAngle(String name, int at, int end, Pattern hemisphere) {}

  private final Header header;
  private final List<String> units;
  private final Numerals numerals;
  private final Consumer<String> warnings;
  private final BitSet unheaded = new BitSet();
  private final BitSet named = new BitSet();
  private final List<SplitAngle> coordinates = new ArrayList<>();
  private boolean warnedOfMinutes;

  /**
   * Creates a reader.
   *
   * @param units the row of units under the header, which may be empty
   */
  RowReader(Header header, List<String> units, Numerals numerals, Consumer<String> warnings) {
    this.header = header;
    this.units = units;
    this.numerals = numerals;
    this.warnings = warnings;
    IntStream.range(0, header.cells().size())
        .filter(at -> !header.hasHeading(at))
        .forEach(unheaded::set);
    addCoordinate("lat_deg", NORTH_OR_SOUTH);
    addCoordinate("lon_deg", EAST_OR_WEST);
  }

  private void addCoordinate(String name, Pattern hemisphere) {
    Header.MatchedColumn column = header.column(name);
    if (column != null) {
      coordinates.add(
          new SplitAngle(name, column.at(), unheaded.nextClearBit(column.at() + 1), hemisphere));
    }
  }

  TableRow row(List<String> cells, SourceLine place) {
    if (unheaded.isEmpty()) {
      return new TableRow(header, numerals, cells, place);
    }
    List<String> joined = new ArrayList<>(cells);
    joined.addAll(Collections.nCopies(Math.max(0, header.cells().size() - cells.size()), ""));
    coordinates.forEach(coordinate -> gather(coordinate, joined, place));
    unheaded.stream()
        .filter(at -> !joined.get(at).isEmpty())
        .forEach(at -> leaveOut(at, joined.get(at), place));
    return new TableRow(header, numerals, joined, place);
  }

  /** Moves a coordinate's minutes, seconds and hemisphere into its own cell. */
  private void gather(SplitAngle coordinate, List<String> cells, SourceLine place) {
    int at = coordinate.at();
    int next = at + 1;
    String degrees = cells.get(at);
    // Under a heading that spans several columns, the hemisphere may come before the degrees.
    if (next < coordinate.end() && coordinate.hemisphere().matcher(degrees).matches()) {
      degrees = cells.get(next);
      append(cells, at, next++);
    }
    if (WHOLE.matcher(Typography.plain(degrees)).matches()) {
      int first = next;
      while (next < Math.min(coordinate.end(), first + 2)
          && UNDER_SIXTY.matcher(Typography.plain(cells.get(next))).matches()) {
        requireMinutesOrSeconds(coordinate, next, cells.get(next), place);
        append(cells, at, next++);
      }
    }
    for (; next < coordinate.end(); next++) {
      if (coordinate.hemisphere().matcher(cells.get(next)).matches()) {
        append(cells, at, next);
        return;
      }
    }
    if (at > 0
        && unheaded.get(at - 1)
        && coordinate.hemisphere().matcher(cells.get(at - 1)).matches()) {
      append(cells, at, at - 1);
    }
  }

  /** A data frame writes the whole degrees 47 as 47.0, which no minutes could follow. */
  private static void append(List<String> cells, int at, int part) {
    cells.set(at, cells.get(at).replaceFirst("\\.0$", "") + " " + cells.get(part));
    cells.set(part, "");
  }

  /**
   * A small number after whole degrees might as well be a height, or the decimals of a number that
   * a comma cut in two.
   */
  private void requireMinutesOrSeconds(
      SplitAngle coordinate, int at, String cell, SourceLine place) {
    if (at < units.size() && ColumnName.isMinutesOrSeconds(units.get(at))) {
      return;
    }
    if (coordinates.size() < 2
        || coordinates.stream().anyMatch(each -> each.end() - each.at() < 3)) {
      throw place.error(
          BadInput.quote(cell)
              + " stands "
              + where(at)
              + ", and may be part of "
              + coordinate.name()
              + ". If it is, put the coordinate in one cell, like 23 12 36 S. If not, give its column a heading.");
    }
    if (!warnedOfMinutes) {
      warnedOfMinutes = true;
      warnings.accept(
          place
              + ": the numbers without a heading after each coordinate are taken as its minutes and seconds."
              + " If they are something else, give their columns headings.");
    }
  }

  private void leaveOut(int at, String cell, SourceLine place) {
    if (coordinates.stream().anyMatch(each -> each.hemisphere().matcher(cell).matches())) {
      throw place.error(
          BadInput.quote(cell)
              + " stands "
              + where(at)
              + ", and may be a hemisphere."
              + " If it is, put it in its coordinate's cell, like 33.2 S. If not, give its column a heading.");
    }
    if (!named.get(at) && named.cardinality() < MOST_NAMED) {
      named.set(at);
      warnings.accept(
          place
              + ": "
              + BadInput.quote(cell)
              + " stands "
              + where(at)
              + ", which is ignored"
              + (named.cardinality() == MOST_NAMED ? ", as are any more of the kind" : "")
              + ". To use it, give it a heading.");
    }
  }

  private String where(int at) {
    int before = unheaded.previousClearBit(at);
    return "in a column without a heading "
        + (before < 0
            ? "at the table's left"
            : "after " + BadInput.quote(header.cells().get(before)));
  }
}
