package org.orbitsweep.jobs.export;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;
import org.orbitsweep.jobs.Product;

/** Streams rows into an xlsx workbook, as numbers, dates and text, and never as a formula. */
final class WorkbookExport {
  /** A sheet has 2^20 rows, and the first is the header. */
  static final int SHEET_ROWS = (1 << 20) - 1;

  private static final int ROWS_HELD = 1000;
  private static final int LONGEST_TEXT = 32_767;
  private static final int LONGEST_SHEET_NAME = 24;
  private static final int DATE_WIDTH = 29;
  private static final int NAME_WIDTH = 22;
  private static final int NUMBER_WIDTH = 11;

  /** A spreadsheet counts days from 30 December 1899. */
  private static final double DAY_OF_1970 = 25_569;

  /** A spreadsheet would read this, in text, as the code of a character. */
  private static final Pattern CHARACTER_CODE = Pattern.compile("_(?=x\\p{XDigit}{4}_)");

  private final Workbook workbook;
  private final String name;
  private final List<String> columns;
  private final int sheetRows;
  private Worksheet sheet;
  private int sheets = 1;
  private int row;

  WorkbookExport(String table, List<String> columns, int sheetRows, OutputStream out) {
    this.columns = columns;
    this.sheetRows = sheetRows;
    name = table.substring(0, Math.min(table.length(), LONGEST_SHEET_NAME));
    workbook = new Workbook(out, Product.NAME, null);
    sheet = startSheet(workbook, name, columns);
  }

  private static Worksheet startSheet(Workbook workbook, String title, List<String> columns) {
    Worksheet sheet = workbook.newWorksheet(title);
    sheet.freezePane(0, 1);
    for (int at = 0; at < columns.size(); at++) {
      String column = columns.get(at);
      int least =
          column.endsWith("time")
              ? DATE_WIDTH
              : column.endsWith("name") ? NAME_WIDTH : NUMBER_WIDTH;
      sheet.width(at, Math.min(Worksheet.MAX_COL_WIDTH, Math.max(least, column.length() + 3)));
      sheet.inlineString(0, at, column);
      sheet.style(0, at).bold().set();
    }
    return sheet;
  }

  /** Times must carry their offsets. When a sheet is full, the rows continue on a new sheet. */
  void add(List<@Nullable Object> cells) {
    try {
      if (row == sheetRows) {
        sheet.finish();
        sheet = startSheet(workbook, name + " " + ++sheets, columns);
        row = 0;
      }
      row++;
      for (int at = 0; at < cells.size(); at++) {
        set(at, cells.get(at));
      }
      if (row % ROWS_HELD == 0) {
        sheet.flush();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void set(int column, @Nullable Object cell) {
    if (cell instanceof OffsetDateTime time) {
      double localSeconds =
          time.toEpochSecond() + time.getOffset().getTotalSeconds() + time.getNano() / 1e9;
      sheet.value(row, column, DAY_OF_1970 + localSeconds / 86_400);
      // A spreadsheet's date has no zone, so the cell's format shows the offset. The offset also
      // tells apart the two hours at the end of summer time.
      String offset = time.getOffset().equals(ZoneOffset.UTC) ? "" : time.getOffset().getId();
      sheet.style(row, column).format("yyyy-mm-dd hh:mm:ss \"UTC" + offset + "\"").set();
    } else if (cell instanceof Number number) {
      if (Double.isFinite(number.doubleValue())) {
        sheet.value(row, column, number);
      }
    } else if (cell instanceof Boolean flag) {
      sheet.value(row, column, flag);
    } else if (cell instanceof String text) {
      String held = text.substring(0, Math.min(text.length(), LONGEST_TEXT));
      sheet.inlineString(row, column, CHARACTER_CODE.matcher(held).replaceAll("_x005F_"));
    }
  }

  /** Ends the workbook, and tells how many sheets it has. */
  int finish() throws IOException {
    workbook.finish();
    return sheets;
  }
}
