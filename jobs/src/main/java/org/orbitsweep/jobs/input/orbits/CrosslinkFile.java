package org.orbitsweep.jobs.input.orbits;

import de.siegmar.fastcsv.reader.CsvReader;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.orbitsweep.jobs.input.BadInput;
import org.orbitsweep.jobs.input.Range;
import org.orbitsweep.jobs.input.SourceLine;
import org.orbitsweep.jobs.input.table.TableFile;
import org.orbitsweep.jobs.input.table.TableRow;
import org.orbitsweep.jobs.input.text.InputFile;
import org.orbitsweep.jobs.input.text.Json;
import org.orbitsweep.jobs.input.text.Typography;

/**
 * The pairs of satellites that are linked: a table with two columns, under any usual headings or
 * none.
 */
public final class CrosslinkFile {
  /** Receives the two ends of a link, each as an id or a name. */
  public interface LinkConsumer {
    void accept(String satellite, String other, SourceLine place);
  }

  private static final List<String> COLUMNS = List.of("satellite_id", "other_satellite_id");
  private static final Pattern SEPARATOR = Pattern.compile("[,;|\\t]");

  private CrosslinkFile() {}

  /**
   * Emits each link.
   *
   * @param isSatellite whether a text names a satellite, which tells whether the first line is a
   *     link or a header
   */
  public static void read(
      InputFile file,
      Predicate<String> isSatellite,
      Consumer<String> warnings,
      LinkConsumer links) {
    InputFile table = TableFile.open(file, COLUMNS, warnings);
    if (table.isText()
        && !Json.recognizes(table.head())
        && (!TableFile.columnsOf(table, COLUMNS).containsAll(COLUMNS)
            || startsWithLink(table, isSatellite))) {
      readPairs(table, isSatellite, warnings, links);
    } else {
      TableFile.read(
          table,
          COLUMNS,
          COLUMNS,
          warnings,
          row -> links.accept(end(row, COLUMNS.get(0)), end(row, COLUMNS.get(1)), row.place()));
    }
  }

  private static String end(TableRow row, String column) {
    return row.text(column)
        .orElseThrow(() -> row.place().error(column + " is empty. Fill it in, or remove the row."));
  }

  /**
   * Whether the first line is a link. Satellites and columns may both have names such as A and B.
   */
  private static boolean startsWithLink(InputFile table, Predicate<String> isSatellite) {
    return table
        .head()
        .lines()
        .map(CrosslinkFile::cells)
        .filter(cells -> !cells.isEmpty())
        .limit(1)
        .anyMatch(cells -> cells.stream().allMatch(isSatellite));
  }

  private static void readPairs(
      InputFile file,
      Predicate<String> isSatellite,
      Consumer<String> warnings,
      LinkConsumer links) {
    file.warnOfGuess(warnings);
    boolean[] first = {true};
    file.forEachLine(
        (line, place) -> {
          List<String> cells = cells(line);
          if (cells.isEmpty()) {
            return;
          }
          if (cells.size() != 2) {
            throw place.error(
                BadInput.quote(line)
                    + " is not two satellites. Give two ids or names with a comma between, or start the file with the header "
                    + String.join(",", COLUMNS)
                    + ".");
          }
          if (first[0]
              && cells.stream()
                  .noneMatch(cell -> isSatellite.test(cell) || Range.isDecimal(cell))) {
            warnings.accept(
                place
                    + ": "
                    + BadInput.quote(line)
                    + " names no satellite, and is taken as the header. Write it as "
                    + String.join(",", COLUMNS)
                    + " if that is right.");
          } else {
            links.accept(cells.get(0), cells.get(1), place);
          }
          first[0] = false;
        });
  }

  /**
   * A line's cells, or none for a comment. Spaces separate cells only if the line has no other
   * separator.
   */
  private static List<String> cells(String line) {
    String text = Typography.tidy(line);
    if (text.startsWith("#")) {
      return List.of();
    }
    char separator =
        SEPARATOR
            .matcher(text)
            .results()
            .map(found -> found.group().charAt(0))
            .findFirst()
            .orElse(' ');
    return CsvReader.builder()
        .fieldSeparator(separator)
        .allowExtraCharsAfterClosingQuote(true)
        .ofCsvRecord(text)
        .stream()
        .flatMap(record -> record.getFields().stream())
        .map(String::strip)
        .filter(cell -> !cell.isEmpty())
        .toList();
  }
}
