package org.orbitsweep.jobs.input.table;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.IntSummaryStatistics;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.CellRangeAddress;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.orbitsweep.jobs.input.BadInput;
import org.orbitsweep.jobs.input.InputLimits;
import org.orbitsweep.jobs.input.text.InputFile;

/**
 * One sheet of a workbook as CSV, with a line for each of its rows. Consecutive empty columns
 * collapse into one column.
 */
final class SheetCsv {
  /** The value of a merged range, for one of its columns. */
  private record MergedValue(String text, int lastRow) {}

  private final InputFile file;
  private final Sheet sheet;
  private final SheetSurvey survey;
  private final CellText texts = new CellText();

  /** The sheet's column for each of the CSV's. */
  private final int[] columns;

  private IntSummaryStatistics hiddenRows = new IntSummaryStatistics();

  SheetCsv(InputFile file, Sheet sheet, SheetSurvey survey) {
    this.file = file;
    this.sheet = sheet;
    this.survey = survey;
    BitSet used = survey.usedColumns;
    columns =
        IntStream.range(0, used.length())
            .filter(column -> used.get(column) || (column > 0 && used.get(column - 1)))
            .toArray();
  }

  String name() {
    return sheet.getName();
  }

  SheetSurvey survey() {
    return survey;
  }

  /** The position in the CSV of a column that holds something. */
  int positionOf(int column) {
    return Arrays.binarySearch(columns, column);
  }

  /** The hidden rows that held a value, among the rows that were last converted. */
  IntSummaryStatistics hiddenRows() {
    return hiddenRows;
  }

  /**
   * Converts the first rows. A merged range gives its value to each of its rows that holds
   * something else.
   *
   * @param layout where the header is, if that is known. Under it, a range also gives its value to
   *     each column that has a heading
   */
  InputFile convert(int mostRows, Optional<CsvDialect> layout) throws IOException {
    Deque<CellRangeAddress> ranges =
        survey.mergedRanges.stream()
            .sorted(Comparator.comparingInt(CellRangeAddress::getFirstRow))
            .collect(Collectors.toCollection(ArrayDeque::new));
    MergedValue[] merged = new MergedValue[columns.length];
    Lines lines = new Lines();
    hiddenRows = new IntSummaryStatistics();
    try (Stream<Row> stream = sheet.openStream()) {
      for (Iterator<Row> rows = stream.limit(mostRows).iterator(); rows.hasNext(); ) {
        Row row = rows.next();
        int number = Math.max(lines.count + 1, row.getRowNum());
        String[] cells = new String[columns.length];
        Arrays.setAll(
            cells,
            at ->
                row.getOptionalCell(columns[at])
                    .map(texts::of)
                    .orElse("")
                    .replace('\n', ' ')
                    .replace('\r', ' '));
        while (!ranges.isEmpty() && ranges.peek().getFirstRow() < number) {
          startRange(ranges.poll(), number, cells, merged, layout);
        }
        boolean empty = Arrays.stream(cells).allMatch(String::isEmpty);
        for (int at = 0; at < cells.length; at++) {
          if (merged[at] != null && number <= merged[at].lastRow()) {
            cells[at] = merged[at].text();
          }
        }
        if (row.isHidden() && !empty) {
          hiddenRows.accept(number);
        }
        lines.add(number, empty ? List.of() : Arrays.asList(cells));
      }
    }
    return lines.toFile();
  }

  private void startRange(
      CellRangeAddress range,
      int row,
      String[] cells,
      MergedValue[] merged,
      Optional<CsvDialect> layout) {
    int first = positionOf(range.getFirstColumn());
    if (first < 0 || range.getFirstRow() + 1 != row) {
      return;
    }
    merged[first] = new MergedValue(cells[first], range.getLastRow() + 1);
    if (layout.isPresent() && row > layout.get().line()) {
      Header header = layout.get().header();
      for (int at = first + 1;
          at < header.cells().size() && at < columns.length && columns[at] <= range.getLastColumn();
          at++) {
        merged[at] = header.hasHeading(at) ? merged[first] : null;
      }
    }
  }

  /**
   * The CSV so far. It is kept in pieces, so that text over the limit is refused before it is
   * copied.
   */
  private final class Lines {
    private static final int PIECE_CHARACTERS = 1 << 18;

    private final List<byte[]> pieces = new ArrayList<>();
    private final StringWriter piece = new StringWriter();
    private final CsvWriter csv =
        CsvWriter.builder().lineDelimiter(LineDelimiter.LF).bufferSize(0).build(piece);
    private int count;
    private int bytes;

    void add(int number, List<String> cells) {
      piece.write("\n".repeat(number - count - (cells.isEmpty() ? 0 : 1)));
      count = number;
      if (cells.stream().mapToLong(String::length).sum() > InputLimits.FILE_BYTES / 16) {
        throw overLimit();
      }
      if (!cells.isEmpty()) {
        csv.writeRecord(cells);
      }
      if (piece.getBuffer().length() >= PIECE_CHARACTERS) {
        endPiece();
      }
    }

    private void endPiece() {
      byte[] text = piece.toString().getBytes(StandardCharsets.UTF_8);
      piece.getBuffer().setLength(0);
      pieces.add(text);
      bytes += text.length;
      if (bytes > InputLimits.FILE_BYTES) {
        throw overLimit();
      }
    }

    private BadInput overLimit() {
      return file.place(count)
          .error(
              "as text, the sheet is over the limit of "
                  + (InputLimits.FILE_BYTES >> 20)
                  + " MB, or a row over "
                  + (InputLimits.FILE_BYTES >> 24)
                  + " MB. Shorten its cells, or split it.");
    }

    InputFile toFile() {
      endPiece();
      ByteBuffer whole = ByteBuffer.allocate(bytes);
      pieces.forEach(whole::put);
      return new InputFile(file.name(), whole.array());
    }
  }
}
