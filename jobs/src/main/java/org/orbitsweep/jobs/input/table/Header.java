package org.orbitsweep.jobs.input.table;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.orbitsweep.jobs.input.BadInput;
import org.orbitsweep.jobs.input.SourceLine;

/** Which of a table's columns holds each of those that a reader knows. */
public final class Header {
  /** A known column's position in the row, and how its heading fits. */
  public record Column(int at, ColumnName.Fit fit) {}

  private final List<String> cells;
  private final List<String> known;
  private final Map<String, Column> columns = new LinkedHashMap<>();
  private final Map<String, String> repeated = new LinkedHashMap<>();

  public Header(List<String> cells, List<String> known) {
    this.cells = cells;
    this.known = known;
    boolean places = known.contains("lat_deg");
    for (int at = 0; at < cells.size(); at++) {
      ColumnName heading = new ColumnName(cells.get(at));
      String best = "";
      ColumnName.Fit bestFit = null;
      for (String name : known) {
        ColumnName.Fit fit = heading.fit(name, places).orElse(null);
        if (fit != null && (bestFit == null || fit.rank() < bestFit.rank())) {
          best = name;
          bestFit = fit;
        }
      }
      if (bestFit != null) {
        claim(best, new Column(at, bestFit));
      }
    }
  }

  private void claim(String name, Column column) {
    Column held = columns.get(name);
    if (held == null || column.fit().rank() < held.fit().rank()) {
      columns.put(name, column);
      repeated.remove(name);
    } else if (column.fit().rank() == held.fit().rank()) {
      repeated.put(name, cells.get(column.at()));
    }
  }

  public List<String> cells() {
    return cells;
  }

  Set<String> names() {
    return columns.keySet();
  }

  public @Nullable Column column(String name) {
    return columns.get(name);
  }

  /** Refuses a header that is ambiguous or lacks a column, and says what was assumed. */
  void check(List<String> required, SourceLine place, Consumer<String> warnings) {
    for (String name : required) {
      if (!columns.containsKey(name)) {
        throw place.error(
            BadInput.quote(String.join(",", cells))
                + " has no column "
                + name
                + ". Start the file with a header such as "
                + String.join(",", known)
                + ".");
      }
    }
    repeated.forEach(
        (name, cell) -> {
          throw place.error(
              "the column "
                  + name
                  + " comes twice, again as "
                  + BadInput.quote(cell)
                  + ". Remove one.");
        });
    for (String cell : unknown()) {
      if (columns.containsKey("lat_deg") && new ColumnName(cell).isPartOfAngle()) {
        throw place.error(
            "the column "
                + BadInput.quote(cell)
                + " seems to hold part of a coordinate. Put each in one cell, like 23 12 36 S.");
      }
    }
    columns.forEach(
        (name, column) -> {
          if (!column.fit().assumed().isEmpty()) {
            warnings.accept(
                place
                    + ": the column "
                    + BadInput.quote(cells.get(column.at()))
                    + " "
                    + column.fit().assumed()
                    + ". Call it "
                    + name
                    + " if that is right.");
          }
        });
  }

  void warnOfUnknown(SourceLine place, Consumer<String> warnings) {
    List<String> unknown = unknown().stream().map(BadInput::quote).toList();
    if (!unknown.isEmpty()) {
      warnings.accept(
          place
              + (unknown.size() == 1 ? ": the column " : ": the columns ")
              + String.join(", ", unknown)
              + (unknown.size() == 1 ? " is not known, and is" : " are not known, and are")
              + " ignored.");
    }
  }

  private List<String> unknown() {
    return IntStream.range(0, cells.size())
        .filter(at -> columns.values().stream().noneMatch(column -> column.at() == at))
        .mapToObj(cells::get)
        .filter(cell -> !cell.isEmpty())
        .toList();
  }
}
