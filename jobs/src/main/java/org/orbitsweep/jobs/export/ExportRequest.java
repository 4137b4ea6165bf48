package org.orbitsweep.jobs.export;

import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.orbitsweep.jobs.input.BadInput;

/**
 * What a user asks of an export.
 *
 * @param sort the columns to sort by, if rows are to be sorted. An empty list sorts by design and
 *     time
 * @param zone the time zone of the exported times
 */
public record ExportRequest(
    String table, ExportFormat format, RowFilter filter, Optional<List<String>> sort, ZoneId zone) {

  /**
   * Reads a name of the time zone database in any case, an offset, or {@code local}.
   *
   * @throws BadInput if the text is none of these
   */
  public static ZoneId zone(String text) {
    if (text.equalsIgnoreCase("local")) {
      return ZoneId.systemDefault();
    }
    Set<String> names = new TreeSet<>(ZoneId.getAvailableZoneIds());
    try {
      return ZoneId.of(names.stream().filter(text::equalsIgnoreCase).findFirst().orElse(text));
    } catch (DateTimeException e) {
      String city = "/" + text.replace(' ', '_').toLowerCase(Locale.ROOT);
      String example =
          names.stream()
              .filter(name -> name.toLowerCase(Locale.ROOT).endsWith(city))
              .findFirst()
              .orElse("Europe/Berlin");
      throw new BadInput(
          "--time-zone "
              + BadInput.quote(text)
              + " is not a time zone. Give a name such as "
              + example
              + ", an offset such as +05:30, or local.");
    }
  }
}
