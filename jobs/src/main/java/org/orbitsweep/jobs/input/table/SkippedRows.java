package org.orbitsweep.jobs.input.table;

import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import org.orbitsweep.jobs.input.BadInput;
import org.orbitsweep.jobs.input.SourceLine;

/** Names the rows of a table that are not taken as data, such as the sum under a spreadsheet. */
final class SkippedRows {
  private static final Set<String> TOTALS =
      Set.of("total", "totals", "grand total", "итого", "всего");
  private static final int MOST_NAMED = 5;

  private final String file;
  private final Consumer<String> warnings;
  private int count;

  SkippedRows(String file, Consumer<String> warnings) {
    this.file = file;
    this.warnings = warnings;
  }

  /** Whether a row is a total, which is then skipped. */
  boolean skipsAsTotal(String firstCell, SourceLine place) {
    boolean isTotal = TOTALS.contains(firstCell.toLowerCase(Locale.ROOT));
    if (isTotal) {
      skip(firstCell, place);
    }
    return isTotal;
  }

  void skip(String firstCell, SourceLine place) {
    if (++count <= MOST_NAMED) {
      warnings.accept(place + ": the row " + BadInput.quote(firstCell) + " is not taken as data.");
    }
  }

  /**
   * Warns with the number of skipped rows, if not all were named. Call this once the table has been
   * read.
   */
  void warnOfCount() {
    if (count > MOST_NAMED) {
      warnings.accept(file + ": in all, " + count + " rows are not taken as data.");
    }
  }
}
