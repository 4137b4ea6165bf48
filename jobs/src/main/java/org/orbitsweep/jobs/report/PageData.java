package org.orbitsweep.jobs.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.orbitsweep.jobs.json.JsonText;

/** What the page's scripts read: named values, and for each picture a note on what it omits. */
final class PageData {
  private static final MathContext DIGITS = new MathContext(6);
  private static final int LONGEST_TEXT = 200;

  private final Map<String, Object> values = new LinkedHashMap<>();
  private final Map<String, String> notes = new LinkedHashMap<>();

  PageData() {
    values.put("notes", notes);
  }

  /** Takes a sheet, a map, a list, or what a sheet's cell may be. */
  void put(String name, Object value) {
    values.put(name, value);
  }

  @SuppressWarnings(
      "AnnotateFormatMethod") // The annotation would put the linter on the class path.
  void note(String picture, String format, Object... numbers) {
    notes.merge(picture, String.format(Locale.ROOT, format, numbers), (a, b) -> a + " " + b);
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

  /** A value as maps and lists, with its numbers rounded. */
  private static @Nullable Object plain(@Nullable Object value) {
    if (value instanceof PageTable table) {
      return plain(new TreeMap<>(Map.of("columns", table.columns(), "rows", table.rows())));
    }
    if (value instanceof Map<?, ?> map) {
      Map<Object, @Nullable Object> members = new LinkedHashMap<>();
      map.forEach((key, member) -> members.put(key, plain(member)));
      return members;
    }
    if (value instanceof List<?> list) {
      return list.stream().map(PageData::plain).toList();
    }
    return value instanceof Double number && Double.isFinite(number)
        ? new BigDecimal(rounded(number))
        : value;
  }

  /** Six digits, or thousandths if that is more, so that counts and times stay whole. */
  private static String rounded(double number) {
    BigDecimal exact = BigDecimal.valueOf(number);
    return Math.abs(number) >= 1000
        ? exact.setScale(3, RoundingMode.HALF_UP).stripTrailingZeros().toPlainString()
        : exact.round(DIGITS).stripTrailingZeros().toString();
  }
}
