package org.orbitsweep.jobs.input.table;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.orbitsweep.engine.table.Unit;
import org.orbitsweep.jobs.input.BadInput;
import org.orbitsweep.jobs.input.SourceLine;
import org.orbitsweep.jobs.input.text.InputFile;
import org.orbitsweep.jobs.input.text.Numerals;

/** A CSV file as people save it, whose header names its columns in any order. */
public final class CsvTable {

  private static final Pattern NUMBERED = Pattern.compile("#\\d.*");

  /** What a spreadsheet saves for a formula that failed. Such a row was not commented out. */
  private static final Pattern FORMULA_ERROR =
      Pattern.compile("#(N/A|NAME\\?|(DIV/0|VALUE|REF|NUM|NULL|SPILL|CALC)!)");

  private final InputFile file;
  private final CsvDialect dialect;
  private final Header header;
  private final Consumer<String> warnings;
  private final Numerals numerals;
  private final List<String> units;
  private final SkippedRows skipped;

  /** Finds the header, and refuses a file that lacks one of the required columns. */
  public CsvTable(
      InputFile file, List<String> known, List<String> required, Consumer<String> warnings) {
    this.file = file;
    this.warnings = warnings;
    skipped = new SkippedRows(file.name(), warnings);
    dialect =
        CsvDialect.of(file, known)
            .orElseThrow(
                () ->
                    file.place(1)
                        .error(
                            "the file is empty. Start it with the header "
                                + String.join(",", known)
                                + "."));
    units =
        dialect.sample().stream().limit(1).filter(CsvTable::holdsUnits).findAny().orElse(List.of());
    List<String> titles = new ArrayList<>(dialect.header().cells());
    for (int at = 0; at < Math.min(titles.size(), units.size()); at++) {
      if (dialect.header().hasHeading(at)) {
        titles.set(at, withUnit(at, known));
      }
    }
    header = new Header(titles, known);
    file.warnOfGuess(warnings);
    header.check(required, file.place(dialect.line()), warnings);
    numerals = new Numerals(warnings);
    for (List<String> cells : dialect.sample()) {
      TableRow row = new TableRow(header, numerals, cells, file.place(dialect.line()));
      header.names().stream()
          .filter(name -> !name.equals("name") && !name.equals("group"))
          .forEach(name -> row.text(name).ifPresent(cell -> numerals.observe(name, cell)));
    }
  }

  /** A heading, with what the row of units says under it, such as ft or °W. */
  private String withUnit(int at, List<String> known) {
    String title = dialect.header().cells().get(at);
    String unit = units.get(at);
    ColumnName words = new ColumnName(unit);
    if (words.isUnit()
        || (!words.isEmpty()
            && !new Header(List.of(title + " " + unit), known).names().isEmpty())) {
      return title + " " + unit;
    }
    if (dialect.header().isUsed(at) && !words.isEmpty() && !unit.equals(title)) {
      warnings.accept(
          file.place(dialect.line())
              + ": "
              + BadInput.quote(unit)
              + " under "
              + BadInput.quote(title)
              + " is not a known unit, and is ignored. If it is a unit, convert the column.");
    }
    return title;
  }

  /** Emits every row that is not blank, and warns of unknown columns. */
  public static void read(
      InputFile file,
      List<String> known,
      List<String> required,
      Consumer<String> warnings,
      Consumer<TableRow> rows) {
    CsvTable table = new CsvTable(file, known, required, warnings);
    table.header.warnOfUnknown(file.place(table.dialect.line()), warnings);
    table.forEach(rows);
  }

  /** The known columns that a file's header has. */
  public static Set<String> columnsOf(InputFile file, List<String> known) {
    return CsvDialect.of(file, known).map(dialect -> dialect.header().names()).orElse(Set.of());
  }

  public void forEach(Consumer<TableRow> rows) {
    Iterator<CsvRecord> records = dialect.records(file).iterator();
    RowReader reader = new RowReader(header, units, numerals, warnings);
    boolean namedTitle = false;
    SourceLine place = file.place(1);
    while (hasNext(records, place)) {
      CsvRecord record = records.next();
      place = file.place((int) record.getStartingLineNumber());
      List<String> cells = CsvDialect.cells(record);
      if (place.line() > dialect.line() && holdsData(cells, place)) {
        checkCells(cells, place);
        rows.accept(reader.row(cells, place));
      } else if (place.line() < dialect.line() && !namedTitle) {
        namedTitle = warnOfTitle(cells, place);
      }
    }
    skipped.warnOfCount();
  }

  /**
   * Returns whether the row holds anything. Excel's line that names the separator does not count.
   */
  private boolean warnOfTitle(List<String> cells, SourceLine place) {
    Optional<String> title =
        cells.stream().filter(cell -> !cell.isEmpty() && !cell.startsWith("sep=")).findFirst();
    title.ifPresent(
        text ->
            warnings.accept(
                place
                    + ": what lies above the header on line "
                    + dialect.line()
                    + ", from "
                    + BadInput.quote(text)
                    + " on, is not read. If it holds rows or units, move them under the header."));
    return title.isPresent();
  }

  private static boolean hasNext(Iterator<CsvRecord> records, SourceLine last) {
    try {
      return records.hasNext();
    } catch (CsvParseException e) {
      throw last.error("the CSV cannot be read after this line. Close any open quote.");
    }
  }

  private static boolean holdsUnits(List<String> cells) {
    return cells.stream().anyMatch(cell -> new ColumnName(cell).isUnit())
        && cells.stream().noneMatch(cell -> cell.chars().anyMatch(Character::isDigit));
  }

  /**
   * Whether a row is data. Concatenated files repeat their header, and spreadsheets end in a total.
   */
  private boolean holdsData(List<String> cells, SourceLine place) {
    String first = cells.get(0);
    boolean comment = first.startsWith("#") && !FORMULA_ERROR.matcher(first).matches();
    boolean empty = true;
    for (int at = comment ? 1 : 0; at < cells.size() && empty; at++) {
      empty = cells.get(at).isEmpty() || cells.get(at).equals("-");
    }
    if (empty || cells.equals(units) || cells.equals(dialect.header().cells())) {
      return false;
    }
    if (comment && !isNumberedName(first)) {
      skipped.skip(first, place);
      return false;
    }
    return !skipped.skipsAsTotal(first, place);
  }

  /** #1 may be a name, but #47.07 under a latitude is a row that was commented out. */
  private boolean isNumberedName(String first) {
    return NUMBERED.matcher(first).matches()
        && header.names().stream()
            .filter(name -> HeadingUnits.of(name) != Unit.NUMBER)
            .noneMatch(name -> Objects.requireNonNull(header.column(name)).at() == 0);
  }

  private void checkCells(List<String> cells, SourceLine place) {
    int width = header.cells().size();
    for (int at = 0; at < cells.size(); at++) {
      String cell = cells.get(at);
      if (at >= width && !cell.isEmpty()) {
        throw place.error(
            BadInput.quote(cell)
                + " lies past the header's "
                + width
                + " columns. Put a cell that holds the separator in double quotes.");
      }
      int lineEnd = Math.max(cell.lastIndexOf('\n'), cell.lastIndexOf('\r'));
      if (lineEnd >= 0 && looksLikeRow(cell.substring(lineEnd), width)) {
        throw place.error(BadInput.quote(cell) + " runs on over the rows below. Close its quote.");
      }
    }
  }

  private boolean looksLikeRow(String line, int width) {
    return line.chars().filter(c -> c == dialect.separator()).count() == width - 1;
  }
}
