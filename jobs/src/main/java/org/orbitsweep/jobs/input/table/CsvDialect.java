package org.orbitsweep.jobs.input.table;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.Reader;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.orbitsweep.jobs.input.text.InputFile;
import org.orbitsweep.jobs.input.text.Typography;

/**
 * How a CSV file is laid out, as its first lines show.
 *
 * @param spaced whether a space may stand between a separator and a quote
 * @param line where the header is. What lies above is a title
 * @param sample the first rows under it
 */
record CsvDialect(
    char separator, boolean spaced, int line, Header header, List<List<String>> sample) {
  private static final int MOST_TITLE_ROWS = 60;
  private static final int SAMPLE_ROWS = 300;

  /** The separator and the row that name the most known columns, unless the file is empty. */
  static Optional<CsvDialect> of(InputFile file, List<String> known) {
    String head = file.head();
    CsvDialect best = null;
    for (char separator : new char[] {',', ';', '\t', '|'}) {
      if (best != null && head.indexOf(separator) < 0) {
        continue;
      }
      boolean spaced = separator != '\t' && head.contains(separator + " \"");
      List<CsvRecord> records = firstRecords(head, separator, spaced);
      List<List<String>> rows = records.stream().map(CsvDialect::cells).toList();
      for (int k = 0; k < Math.min(rows.size(), MOST_TITLE_ROWS); k++) {
        Header header = new Header(rows.get(k), known);
        if (best == null || header.names().size() > best.header.names().size()) {
          int line = (int) records.get(k).getStartingLineNumber();
          best = new CsvDialect(separator, spaced, line, header, rows.subList(k + 1, rows.size()));
        }
      }
    }
    return Optional.ofNullable(best);
  }

  Iterable<CsvRecord> records(InputFile file) {
    return records(file.reader(), separator, spaced);
  }

  static List<String> cells(CsvRecord record) {
    String[] cells = new String[record.getFieldCount()];
    Arrays.setAll(cells, at -> Typography.tidy(record.getField(at)));
    return Arrays.asList(cells);
  }

  private static Iterable<CsvRecord> records(Reader text, char separator, boolean spaced) {
    return CsvReader.builder()
        .fieldSeparator(separator)
        .allowExtraFields(true)
        .allowMissingFields(true)
        .allowExtraCharsAfterClosingQuote(!spaced)
        .trimWhitespacesAroundQuotes(spaced)
        .ofCsvRecord(text);
  }

  private static List<CsvRecord> firstRecords(String head, char separator, boolean spaced) {
    List<CsvRecord> first = new ArrayList<>();
    try {
      for (CsvRecord record : records(new StringReader(head), separator, spaced)) {
        if (!record.getFields().stream().allMatch(String::isBlank)) {
          first.add(record);
        }
        if (first.size() == SAMPLE_ROWS) {
          break;
        }
      }
      return first;
    } catch (CsvParseException underTheWrongSeparator) {
      return first;
    }
  }
}
