package org.orbitsweep.jobs.input.table;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.orbitsweep.jobs.input.BadInput;
import org.orbitsweep.jobs.input.SourceLine;

/** Maps the columns that a reader knows to their positions in a table. */
public final class Header {
  /** A known column's position in the row, and how its heading fits. */
  public record MatchedColumn(int at, ColumnName.Fit fit) {}

  private record Claim(String name, ColumnName.Fit fit) {}

  /** No heading, or what pandas, Spark, Polars, DuckDB, R or Excel write in the place of none. */
  private static final Pattern NO_HEADING =
      Pattern.compile("(?i)|unnamed: ?\\d+|_c\\d+|_duplicated_\\d+|column_?\\d+|\\.\\.\\.\\d+");

  private final List<String> cells;
  private final List<String> known;
  private final Map<String, MatchedColumn> columns = new LinkedHashMap<>();

  /**
   * By position, the known column that each heading fits best, even if another heading fits that
   * column better.
   */
  private final Map<Integer, Claim> claims = new LinkedHashMap<>();

  public Header(List<String> cells, List<String> known) {
    this.cells = cells;
    this.known = known;
    for (int at = 0; at < cells.size(); at++) {
      ColumnName heading = new ColumnName(cells.get(at));
      Claim best = null;
      for (String name : heading.isEmpty() ? List.<String>of() : known) {
        ColumnName.Fit fit = heading.fit(name, known).orElse(null);
        if (fit != null && (best == null || fit.rank() < best.fit().rank())) {
          best = new Claim(name, fit);
        }
      }
      if (best != null) {
        claim(at, best);
      }
    }
    settleOmega();
  }

  private void claim(int at, Claim claim) {
    claims.put(at, claim);
    MatchedColumn held = columns.get(claim.name());
    if (held == null || claim.fit().rank() < held.fit().rank()) {
      columns.put(claim.name(), new MatchedColumn(at, claim.fit()));
    }
  }

  /**
   * If another heading already gives the ascending node, "Omega" is taken as the argument of
   * perigee ω, capitalised as a title.
   */
  private void settleOmega() {
    String perigee = "arg_perigee_deg";
    for (int at : losers()) {
      if (known.contains(perigee)
          && !columns.containsKey(perigee)
          && new ColumnName(cells.get(at)).isCapitalOmega()) {
        ColumnName.Fit fit = claimAt(at).fit();
        claim(
            at,
            new Claim(
                perigee, new ColumnName.Fit(fit.rank(), fit.scale(), "is taken as " + perigee)));
      }
    }
  }

  private Claim claimAt(int at) {
    return Objects.requireNonNull(claims.get(at));
  }

  private MatchedColumn holderFor(int at) {
    return Objects.requireNonNull(columns.get(claimAt(at).name()));
  }

  /**
   * The positions of the headings that fit a known column, but are not used because another heading
   * fits it better.
   */
  private List<Integer> losers() {
    return claims.keySet().stream().filter(at -> holderFor(at).at() != at).toList();
  }

  public List<String> cells() {
    return cells;
  }

  Set<String> names() {
    return columns.keySet();
  }

  public @Nullable MatchedColumn column(String name) {
    return columns.get(name);
  }

  /** Refuses a header that is ambiguous or lacks a column, and says what was assumed. */
  void check(List<String> required, SourceLine place, Consumer<String> warnings) {
    require(required, place);
    for (int at : losers()) {
      if (claimAt(at).fit().rank() == holderFor(at).fit().rank()) {
        throw place.error(
            "the column "
                + claimAt(at).name()
                + " comes twice, again as "
                + BadInput.quote(cells.get(at))
                + ". Remove one.");
      }
    }
    assumptions().forEach(remark -> warnings.accept(place + ": " + remark));
  }

  /** Refuses a header that lacks a column, or that splits a coordinate over several. */
  void require(List<String> required, SourceLine place) {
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
    for (String cell : ignored()) {
      if (columns.containsKey("lat_deg") && new ColumnName(cell).isPartOfAngle()) {
        throw place.error(
            "the column "
                + BadInput.quote(cell)
                + " seems to hold part of a coordinate. Put each in one cell, like 23 12 36 S.");
      }
    }
  }

  /** What had to be assumed of a heading, and which of two rival headings is used. */
  List<String> assumptions() {
    List<String> remarks = new ArrayList<>();
    columns.forEach(
        (name, column) -> {
          if (!column.fit().assumed().isEmpty()) {
            remarks.add(
                "the column "
                    + BadInput.quote(cells.get(column.at()))
                    + " "
                    + column.fit().assumed()
                    + ". Call it "
                    + name
                    + " if that is right.");
          }
        });
    for (int at : losers()) {
      if (!claimAt(at).name().equals("name")) {
        String used = BadInput.quote(cells.get(holderFor(at).at()));
        remarks.add(
            "the columns %s and %s could each be %s, and %s is used. Remove the one that is not."
                .formatted(used, BadInput.quote(cells.get(at)), claimAt(at).name(), used));
      }
    }
    return remarks;
  }

  void warnOfUnknown(SourceLine place, Consumer<String> warnings) {
    warnOfUnknown(ignored(), place, warnings);
  }

  static void warnOfUnknown(List<String> unknown, SourceLine place, Consumer<String> warnings) {
    if (!unknown.isEmpty()) {
      warnings.accept(
          place
              + (unknown.size() == 1 ? ": the column " : ": the columns ")
              + BadInput.list(unknown)
              + (unknown.size() == 1 ? " is not known, and is" : " are not known, and are")
              + " ignored.");
    }
  }

  boolean isUsed(int at) {
    return claims.containsKey(at) && holderFor(at).at() == at;
  }

  boolean hasHeading(int at) {
    return !NO_HEADING.matcher(cells.get(at)).matches();
  }

  /** Whether a heading matches no known column. */
  boolean isUnknown(int at) {
    return !claims.containsKey(at) && hasHeading(at);
  }

  /** The unknown headings, and a second name such as an id. */
  List<String> ignored() {
    return IntStream.range(0, cells.size())
        .filter(
            at ->
                isUnknown(at)
                    || (claims.containsKey(at)
                        && claimAt(at).name().equals("name")
                        && holderFor(at).at() != at))
        .mapToObj(cells::get)
        .toList();
  }
}
