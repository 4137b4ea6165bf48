package org.orbitsweep.jobs.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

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
  String toJson() throws IOException {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = new JsonFactory().createGenerator(text)) {
      write(values, json);
    }
    return text.toString().replace("<", "\\u003c");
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

  private static void write(@Nullable Object value, JsonGenerator json) throws IOException {
    if (value instanceof PageTable sheet) {
      write(new TreeMap<>(Map.of("columns", sheet.columns(), "rows", sheet.rows())), json);
    } else if (value instanceof Map<?, ?> map) {
      json.writeStartObject();
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        json.writeFieldName(entry.getKey().toString());
        write(entry.getValue(), json);
      }
      json.writeEndObject();
    } else if (value instanceof List<?> list) {
      json.writeStartArray();
      for (Object item : list) {
        write(item, json);
      }
      json.writeEndArray();
    } else if (value instanceof Double number) {
      json.writeNumber(Double.isFinite(number) ? rounded(number) : "null");
    } else {
      json.writeObject(value);
    }
  }

  /** Six digits, or thousandths if that is more, so that counts and times stay whole. */
  private static String rounded(double number) {
    BigDecimal exact = BigDecimal.valueOf(number);
    return Math.abs(number) >= 1000
        ? exact.setScale(3, RoundingMode.HALF_UP).stripTrailingZeros().toPlainString()
        : exact.round(DIGITS).stripTrailingZeros().toString();
  }
}
