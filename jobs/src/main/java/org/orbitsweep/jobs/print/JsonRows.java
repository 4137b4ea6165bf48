package org.orbitsweep.jobs.print;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Rows as an array of objects, one to a line. */
final class JsonRows implements RowFormatter {
  private final List<String> keys;
  private final Writer out;
  private boolean started;

  JsonRows(List<Heading> headings, Writer out) {
    this.keys = headings.stream().map(heading -> quoted(heading.name())).toList();
    this.out = out;
  }

  @Override
  public void add(List<@Nullable Object> cells) throws IOException {
    StringJoiner object = new StringJoiner(", ", started ? ",\n  {" : "[\n  {", "}");
    for (int k = 0; k < cells.size(); k++) {
      object.add(keys.get(k) + ": " + value(cells.get(k)));
    }
    out.write(object.toString());
    started = true;
  }

  @Override
  public void finish() throws IOException {
    out.write(started ? "\n]\n" : "[]\n");
  }

  private static String value(@Nullable Object cell) {
    if (cell == null) {
      return "null";
    }
    String text = Cells.full(cell);
    return cell instanceof Number || cell instanceof Boolean ? text : quoted(text);
  }

  private static String quoted(String text) {
    return '"' + new String(JsonStringEncoder.getInstance().quoteAsString(text)) + '"';
  }
}
