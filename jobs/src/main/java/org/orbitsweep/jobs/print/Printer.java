package org.orbitsweep.jobs.print;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Prints rows as they come. Closing it ends the table, and leaves the writer open.
 *
 * <p>A cell is text, a number, a boolean, an {@link Instant} or {@link OffsetDateTime} (ISO 8601,
 * rounded to the microsecond) or null. A number that is not finite is printed as null is.
 */
public final class Printer implements AutoCloseable {
  private final int width;
  private final RowFormatter sink;
  private final Writer out;

  public Printer(Format format, List<Heading> headings, Writer out) {
    this.width = headings.size();
    this.out = out;
    try {
      sink =
          switch (format) {
            case TABLE -> new AlignedRows(headings, out);
            case CSV -> new CsvRows(headings, out);
            case JSON -> new JsonRows(headings, out);
          };
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Takes one cell for each heading. */
  public void row(@Nullable Object... cells) {
    row(Arrays.asList(cells));
  }

  /** Takes one cell for each heading. */
  public void row(List<? extends @Nullable Object> cells) {
    if (cells.size() != width) {
      throw new IllegalArgumentException(cells.size() + " cells under " + width + " headings");
    }
    List<@Nullable Object> present = new ArrayList<>(width);
    for (Object cell : cells) {
      present.add(cell instanceof Number n && !Double.isFinite(n.doubleValue()) ? null : cell);
    }
    try {
      sink.add(present);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void close() {
    try {
      sink.finish();
      out.flush();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
