package org.orbitsweep.jobs.print;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Rows as RFC 4180 has them, but for ending in a line feed alone. */
final class CsvRows implements RowFormatter {
  private static final Pattern FORMULA = Pattern.compile("[\t\r]|\\s*[=+\\-@]");
  private static final Pattern NEEDS_QUOTES = Pattern.compile("[\",;\t\r\n]");

  private final Writer out;

  CsvRows(List<Heading> headings, Writer out) throws IOException {
    this.out = out;
    out.write(
        headings.stream().map(h -> text(h.name())).collect(Collectors.joining(",", "", "\n")));
  }

  @Override
  public void add(List<@Nullable Object> cells) throws IOException {
    out.write(cells.stream().map(CsvRows::cell).collect(Collectors.joining(",", "", "\n")));
  }

  @Override
  public void finish() {}

  private static String cell(@Nullable Object value) {
    if (value == null) {
      return "";
    }
    return value instanceof Number ? Cells.full(value) : text(Cells.full(value));
  }

  /** A spreadsheet takes what follows an apostrophe as text. */
  private static String text(String text) {
    String inert = FORMULA.matcher(text).lookingAt() ? "'" + text : text;
    return NEEDS_QUOTES.matcher(inert).find() ? '"' + inert.replace("\"", "\"\"") + '"' : inert;
  }
}
