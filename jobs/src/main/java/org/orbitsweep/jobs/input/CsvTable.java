package org.orbitsweep.jobs.input;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** A CSV file whose header names its columns, in any order and any case. */
public final class CsvTable {
  private final InputFile file;
  private final List<String> known;
  private final List<String> required;
  private final Map<String, Integer> columns = new HashMap<>();
  private int width;

  /** One line under the header. An empty cell is absent. */
  public final class Row {
    private final CsvRecord record;

    private Row(CsvRecord record) {
      this.record = record;
    }

    public Place place() {
      return file.place((int) record.getStartingLineNumber());
    }

    public Optional<String> text(String column) {
      Integer at = columns.get(column);
      String cell = at == null || at >= record.getFieldCount() ? "" : record.getField(at).strip();
      return cell.isEmpty() ? Optional.empty() : Optional.of(cell);
    }

    public double number(String column, Range range, double fallback) {
      return text(column).isPresent() ? number(column, range) : fallback;
    }

    public double number(String column, Range range) {
      String cell =
          text(column)
              .orElseThrow(
                  () -> place().error(column + " is empty. Fill it in, or remove the row."));
      return range.parse(column, cell, place());
    }
  }

  private CsvTable(InputFile file, List<String> known, List<String> required) {
    this.file = file;
    this.known = known;
    this.required = required;
  }

  /** Gives every row that is not blank, and warns of the columns that are not known. */
  public static void read(
      InputFile file,
      List<String> known,
      List<String> required,
      Consumer<String> warnings,
      Consumer<Row> rows) {
    new CsvTable(file, known, required).read(warnings, rows);
  }

  private void read(Consumer<String> warnings, Consumer<Row> rows) {
    String text = file.text();
    int line = 1;
    try {
      for (CsvRecord record :
          CsvReader.builder().fieldSeparator(separator(text)).ofCsvRecord(text)) {
        line = (int) record.getStartingLineNumber();
        if (record.getFields().stream().allMatch(String::isBlank)) {
          continue;
        }
        if (columns.isEmpty()) {
          readHeader(record.getFields(), file.place(line), warnings);
        } else {
          checkWidth(record.getFields(), file.place(line));
          rows.accept(new Row(record));
        }
      }
    } catch (CsvParseException e) {
      throw file.place(line).error("the CSV cannot be read after this line. Close any open quote.");
    }
    if (columns.isEmpty()) {
      throw file.place(1)
          .error("the file is empty. Start it with the header " + String.join(",", known) + ".");
    }
  }

  private static char separator(String text) {
    String header = text.lines().filter(line -> !line.isBlank()).findFirst().orElse("");
    return Stream.of(',', ';', '\t')
        .max(Comparator.comparingLong(mark -> header.chars().filter(c -> c == mark).count()))
        .orElseThrow();
  }

  private void readHeader(List<String> cells, Place place, Consumer<String> warnings) {
    width = cells.size();
    List<String> unknown = new ArrayList<>();
    for (int at = 0; at < width; at++) {
      String name = cells.get(at).strip().toLowerCase(Locale.ROOT);
      if (!known.contains(name)) {
        unknown.add(cells.get(at).strip());
      } else if (columns.put(name, at) != null) {
        throw place.error("the column " + name + " comes twice. Remove one.");
      }
    }
    for (String name : required) {
      if (!columns.containsKey(name)) {
        throw place.error(
            BadInput.quote(String.join(",", cells))
                + " has no column "
                + name
                + ". Start the file with a header such as "
                + String.join(",", known)
                + ".");
      }
    }
    for (String name : unknown) {
      if (!name.isEmpty()) {
        warnings.accept(
            place + ": the column " + BadInput.quote(name) + " is not known, and is ignored.");
      }
    }
  }

  private void checkWidth(List<String> cells, Place place) {
    for (int at = width; at < cells.size(); at++) {
      if (!cells.get(at).isBlank()) {
        throw place.error(
            BadInput.quote(cells.get(at))
                + " lies past the header's "
                + width
                + " columns. Put a cell that holds the separator in double quotes.");
      }
    }
  }
}
