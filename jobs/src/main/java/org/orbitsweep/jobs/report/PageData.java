package org.orbitsweep.jobs.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.Instant;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.orbitsweep.engine.table.Id;
import org.orbitsweep.jobs.json.JsonText;
import org.orbitsweep.jobs.results.StoredTable;

/**
 * What the page's scripts read: named values, the figures' declarations, and for each picture a
 * note on what it omits.
 */
final class PageData {
  private static final MathContext DIGITS = new MathContext(6);
  private static final int LONGEST_TEXT = 200;

  private final double shareOfRoom;
  private final Map<String, Object> values = new LinkedHashMap<>();
  private final Map<String, String> notes = new LinkedHashMap<>();
  private final Map<String, Map<String, Object>> declared = new LinkedHashMap<>();

  /** {@code shareOfRoom} scales every table's limit on rows or values. */
  PageData(double shareOfRoom) {
    this.shareOfRoom = shareOfRoom;
    values.put("notes", notes);
    values.put("declared", declared);
  }

  /** How many values or rows a table may have on this page. */
  int room(int usual) {
    return (int) (usual * shareOfRoom);
  }

  /** The value is a {@link PageTable}, a map, a list, a number, a boolean, text or a time. */
  void put(String name, Object value) {
    values.put(name, value);
  }

  /** Gives the page the figures among a table's columns. */
  void declare(StoredTable table, boolean isGathered) {
    declared.putIfAbsent(table.name(), new LinkedHashMap<>());
    Declarations.figuresOf(table)
        .forEach(
            figure ->
                declare(
                    table.name(),
                    figure.name(),
                    Declarations.describe(figure, figure.label(), isGathered)));
  }

  void declare(String table, String column, Map<String, Object> figure) {
    declared.computeIfAbsent(table, name -> new LinkedHashMap<>()).put(column, figure);
  }

  @SuppressWarnings(
      "AnnotateFormatMethod") // The annotation would put the linter on the class path.
  void note(String picture, String format, Object... numbers) {
    notes.merge(picture, String.format(Locale.ROOT, format, numbers), (a, b) -> a + " " + b);
  }

  boolean hasNote(String picture) {
    return notes.containsKey(picture);
  }

  /** Every pair of a design and a satellite that the page's tables name. */
  Set<List<Integer>> satellitesNamed() {
    Set<List<Integer>> satellites = new HashSet<>();
    for (Object value : values.values()) {
      if (value instanceof PageTable table && table.columns().contains(Id.SATELLITE.column())) {
        int design = table.columns().indexOf(Id.DESIGN.column());
        for (int at = 0; at < table.columns().size(); at++) {
          if (table.columns().get(at).endsWith(Id.SATELLITE.column())) {
            for (List<@Nullable Object> row : table.rows()) {
              if (row.get(design) instanceof Number first && row.get(at) instanceof Number second) {
                satellites.add(List.of(first.intValue(), second.intValue()));
              }
            }
          }
        }
      }
    }
    return satellites;
  }

  /** Every station that the page's tables name. */
  Set<Integer> stationsNamed() {
    Set<Integer> stations = new HashSet<>();
    for (Object value : values.values()) {
      if (value instanceof PageTable table && table.columns().contains(Id.STATION.column())) {
        int at = table.columns().indexOf(Id.STATION.column());
        for (List<@Nullable Object> row : table.rows()) {
          if (row.get(at) instanceof Number id) {
            stations.add(id.intValue());
          }
        }
      }
    }
    return stations;
  }

  /** JSON that may stand in a script element, since no text in it can open or close a tag. */
  String toJson() {
    return JsonText.compact(plain(values)).replace("<", "\\u003c");
  }

  /** A user's text, cut to a length that keeps the page small. */
  static String brief(Object text, int longest) {
    String whole = text.toString();
    return whole.codePointCount(0, whole.length()) <= longest
        ? whole
        : whole.substring(0, whole.offsetByCodePoints(0, longest - 1)) + "…";
  }

  static @Nullable Object brief(@Nullable Object cell) {
    return cell instanceof String text ? brief(text, LONGEST_TEXT) : cell;
  }

  /** A value as maps and lists, with its numbers rounded and its times in Unix seconds. */
  private static @Nullable Object plain(@Nullable Object value) {
    if (value instanceof PageTable table) {
      return plain(new TreeMap<>(Map.of("columns", table.columns(), "rows", table.rows())));
    }
    if (value instanceof Map<?, ?> map) {
      // A map without an order of its own is sorted, so that a result always gives the same page.
      Map<Object, @Nullable Object> members =
          map instanceof LinkedHashMap<?, ?> ? new LinkedHashMap<>() : new TreeMap<>();
      map.forEach((key, member) -> members.put(key, plain(member)));
      return members;
    }
    if (value instanceof List<?> list) {
      return list.stream().map(PageData::plain).toList();
    }
    if (value instanceof Instant time) {
      return rounded(time.toEpochMilli() / 1e3);
    }
    return value instanceof Double number && Double.isFinite(number) ? rounded(number) : value;
  }

  /**
   * Rounds to six significant digits, or to thousandths if that keeps more, so that counts and
   * times stay exact. A number just under 1 keeps six digits of its distance from 1.
   */
  private static BigDecimal rounded(double number) {
    BigDecimal exact = BigDecimal.valueOf(number);
    if (number > 0.999 && number < 1) {
      return BigDecimal.ONE.subtract(BigDecimal.ONE.subtract(exact).round(DIGITS));
    }
    return Math.abs(number) >= 1000
        ? new BigDecimal(
            exact.setScale(3, RoundingMode.HALF_UP).stripTrailingZeros().toPlainString())
        : exact.round(DIGITS).stripTrailingZeros();
  }
}
