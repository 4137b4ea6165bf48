package org.orbitsweep.jobs.input.table;

import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.orbitsweep.jobs.input.text.CcsdsFields;
import org.orbitsweep.jobs.input.text.InputFile;
import org.orbitsweep.jobs.input.text.Json;

/** A table in any format, which is told by its content: CSV, xlsx, Parquet or a JSON list. */
public final class TableFile {
  private TableFile() {}

  /**
   * A workbook's table as CSV, with a line for each row of its sheet, and any other file as it is.
   * The other methods take what this gives.
   */
  public static InputFile open(InputFile file, List<String> known, Consumer<String> warnings) {
    return file.isText() || ParquetTable.recognizes(file)
        ? file
        : WorkbookTable.asCsv(file, known, warnings);
  }

  /** The known columns that the table has. */
  public static Set<String> columnsOf(InputFile file, List<String> known) {
    if (!file.isText()) {
      return ParquetTable.columnsOf(file, known);
    }
    return Json.recognizes(file.head())
        ? JsonTable.columnsOf(file, known)
        : CsvTable.columnsOf(file, known);
  }

  /** Emits every row, and warns of assumptions and of unknown columns. */
  public static void read(
      InputFile file,
      List<String> known,
      List<String> required,
      Consumer<String> warnings,
      Consumer<TableRow> rows) {
    if (!file.isText()) {
      ParquetTable.read(file, known, required, warnings, rows);
    } else if (Json.recognizes(file.head())) {
      JsonTable.read(file, known, required, warnings, rows);
    } else {
      CsvTable.read(file, known, required, warnings, rows);
    }
  }

  /**
   * Whether the table is sure to have more than {@code most} rows. Counting keeps no row in memory.
   */
  public static boolean holdsMoreThan(InputFile file, List<String> known, int most) {
    if (!file.isText()) {
      return ParquetTable.recognizes(file) && ParquetTable.rows(file) > most;
    }
    byte[] bytes = file.content();
    if (IntStream.range(0, bytes.length).filter(at -> bytes[at] == '\n').count() < most
        || Json.recognizes(file.head())
        || CcsdsFields.isXml(file.head())) {
      return false;
    }
    int[] rows = {0};
    new CsvTable(file, known, List.of(), warning -> {}).forEach(row -> rows[0]++);
    return rows[0] > most;
  }
}
