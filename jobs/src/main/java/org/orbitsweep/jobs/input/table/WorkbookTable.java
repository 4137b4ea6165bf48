package org.orbitsweep.jobs.input.table;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.orbitsweep.jobs.input.BadInput;
import org.orbitsweep.jobs.input.InputLimits;
import org.orbitsweep.jobs.input.SourceLine;
import org.orbitsweep.jobs.input.text.InputFile;
import org.orbitsweep.jobs.input.text.Json;
import org.orbitsweep.jobs.input.text.XmlFile;
import org.orbitsweep.jobs.input.text.ZipArchive;

/** Turns a sheet of an xlsx workbook into CSV, so that one set of rules holds for both. */
final class WorkbookTable {
  private static final int MOST_ROWS = 1 << 20;
  private static final int SAMPLE_ROWS = 100;
  private static final Pattern ADDRESS = Pattern.compile("\\$?[A-Z]{1,3}\\$?\\d{1,7}");
  private static final Pattern LITERAL_IN_FORMAT =
      Pattern.compile("\"[^\"]*\"|\\[[^]]*]|\\\\.|(?i)general");

  private WorkbookTable() {}

  /** The visible sheet whose header names the most known columns, or the first of several. */
  static InputFile asCsv(InputFile file, List<String> known, Consumer<String> warnings) {
    boolean styled = checkParts(file);
    try (ReadableWorkbook workbook =
        new ReadableWorkbook(
            new ByteArrayInputStream(file.content()), new ReadingOptions(styled, false))) {
      List<Sheet> sheets =
          workbook
              .getSheets()
              .filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE)
              .toList();
      int[] columns = new int[sheets.size()];
      int best = 0;
      for (int k = 0; k < sheets.size(); k++) {
        columns[k] = CsvTable.columnsOf(csv(file, sheets.get(k), SAMPLE_ROWS), known).size();
        best = columns[k] > columns[best] ? k : best;
      }
      for (int k = 0; k < sheets.size(); k++) {
        if (k != best && columns[k] >= 2) {
          warnings.accept(
              "%s: the sheet %s is read, and %s is left out. To use that too, save it as a file of its own."
                  .formatted(
                      file.name(),
                      BadInput.quote(sheets.get(best).getName()),
                      BadInput.quote(sheets.get(k).getName())));
        }
      }
      return csv(file, sheets.get(best), MOST_ROWS);
    } catch (BadInput located) {
      throw located;
    } catch (IOException | RuntimeException e) {
      throw damaged(file.place(1));
    }
  }

  /**
   * Holds the workbook to the limits of every archive and of XML, which its library does not.
   *
   * @return whether it has styles, which tell dates from numbers
   */
  private static boolean checkParts(InputFile file) {
    List<String> paths = new ArrayList<>();
    ZipArchive.forEach(
        file.content(),
        file.place(1),
        (path, bytes) -> {
          paths.add(path);
          if (path.endsWith(".xml") || path.endsWith(".rels")) {
            XmlFile.read(
                new InputFile(file.name(), bytes),
                (tag, place) -> {
                  // The library makes room for every column up to a cell's own.
                  String address =
                      tag.getLocalName().equals("c") ? tag.getAttributeValue(null, "r") : null;
                  if (address != null
                      && path.contains("worksheets/")
                      && !ADDRESS.matcher(address).matches()) {
                    throw damaged(file.place(1));
                  }
                });
          }
        });
    return paths.contains("xl/styles.xml");
  }

  private static InputFile csv(InputFile file, Sheet sheet, int mostRows) throws IOException {
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    int lines = 0;
    try (Stream<Row> stream = sheet.openStream()) {
      for (Iterator<Row> rows = stream.limit(mostRows).iterator(); rows.hasNext(); lines++) {
        Row row = rows.next();
        for (; lines + 1 < Math.min(row.getRowNum(), MOST_ROWS); lines++) {
          text.write('\n');
        }
        for (int at = 0; at < row.getCellCount(); at++) {
          String cell = row.getOptionalCell(at).map(WorkbookTable::text).orElse("");
          String quoted =
              cell.isEmpty()
                  ? ""
                  : '"' + cell.replace("\"", "\"\"").replace('\n', ' ').replace('\r', ' ') + '"';
          text.writeBytes(((at == 0 ? "" : ",") + quoted).getBytes(StandardCharsets.UTF_8));
          if (text.size() > InputLimits.FILE_BYTES) {
            throw file.place(lines + 1)
                .error(
                    "as text, the sheet is over the limit of "
                        + (InputLimits.FILE_BYTES >> 20)
                        + " MB. Split it.");
          }
        }
        text.write('\n');
      }
    }
    return new InputFile(file.name(), text.toByteArray());
  }

  private static String text(Cell cell) {
    if (cell.getValue() == null && cell.getFormula() != null) {
      // A formula that was never worked out must not pass for an empty cell.
      return "=" + cell.getFormula();
    }
    if (!(cell.getValue() instanceof BigDecimal stored)) {
      return cell.getText();
    }
    double number = stored.doubleValue();
    String format =
        LITERAL_IN_FORMAT
            .matcher(Objects.requireNonNullElse(cell.getDataFormatString(), ""))
            .replaceAll("")
            .toLowerCase(Locale.ROOT);
    if (number >= 0 && number < 1e6 && format.chars().anyMatch(c -> "ydhs".indexOf(c) >= 0)) {
      return (number < 1 ? DateTimeFormatter.ISO_LOCAL_TIME : DateTimeFormatter.ISO_LOCAL_DATE_TIME)
          .format(cell.asDate());
    }
    String digits = Json.text(number);
    // Write 1.234 as 1.2340, so that the CSV reader cannot take its point for a thousands
    // separator.
    return digits.matches("-?\\d+\\.\\d{3}") ? digits + "0" : digits;
  }

  private static BadInput damaged(SourceLine place) {
    return place.error("the workbook is damaged. Save it again, as xlsx or CSV.");
  }
}
