package org.orbitsweep.jobs.print;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Prints rows in columns, with numbers aligned to the right. The first rows are held back to find
 * the widths. If there are only a few rows and they are too wide for a terminal, the table is
 * transposed, so that each heading starts a line.
 */
final class AlignedRows implements RowFormatter {
  private static final int ROWS_HELD = 1000;
  private static final int TERMINAL_WIDTH = 120;
  private static final int MOST_ROWS_TURNED = 3;
  private static final String GAP = "  ";

  private final List<Heading> headings;
  private final Writer out;
  private final boolean[] numeric;
  private final List<List<String>> held = new ArrayList<>();
  private int @Nullable [] widths;

  AlignedRows(List<Heading> headings, Writer out) {
    this.headings = headings;
    this.out = out;
    numeric = new boolean[headings.size()];
    held.add(headings.stream().map(Heading::name).toList());
  }

  @Override
  public void add(List<@Nullable Object> cells) throws IOException {
    List<String> line = new ArrayList<>();
    for (int k = 0; k < cells.size(); k++) {
      Object cell = cells.get(k);
      numeric[k] |= cell instanceof Number;
      line.add(cell == null ? "" : Cells.brief(cell, headings.get(k).decimals()));
    }
    held.add(line);
    if (widths != null || held.size() > ROWS_HELD) {
      release();
    }
  }

  @Override
  public void finish() throws IOException {
    int rows = held.size() - 1;
    boolean few = widths == null && rows >= 1 && rows <= MOST_ROWS_TURNED;
    if (few && IntStream.of(widthsOf(held)).map(w -> w + GAP.length()).sum() > TERMINAL_WIDTH) {
      writeTurned();
    } else {
      release();
    }
  }

  private void release() throws IOException {
    if (widths == null) {
      widths = widthsOf(held);
    }
    write(held, widths, column -> numeric[column]);
    held.clear();
  }

  private void writeTurned() throws IOException {
    List<List<String>> turned =
        IntStream.range(0, headings.size())
            .mapToObj(k -> held.stream().map(line -> line.get(k)).toList())
            .toList();
    write(turned, widthsOf(turned), column -> column > 0);
  }

  private static int[] widthsOf(List<List<String>> lines) {
    return IntStream.range(0, lines.get(0).size())
        .map(k -> lines.stream().mapToInt(line -> line.get(k).length()).max().orElse(0))
        .toArray();
  }

  private void write(List<List<String>> lines, int[] room, IntPredicate toTheRight)
      throws IOException {
    for (List<String> line : lines) {
      StringBuilder text = new StringBuilder();
      for (int k = 0; k < line.size(); k++) {
        String cell = line.get(k);
        String padding = " ".repeat(Math.max(0, room[k] - cell.length()));
        text.append(toTheRight.test(k) ? padding + cell : cell + padding).append(GAP);
      }
      out.write(text.toString().stripTrailing() + "\n");
    }
  }
}
