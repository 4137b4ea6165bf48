package org.orbitsweep.jobs.input.orbits;

import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.orbitsweep.jobs.input.table.TableFile;
import org.orbitsweep.jobs.input.table.TableRow;
import org.orbitsweep.jobs.input.text.InputFile;
import org.orbitsweep.jobs.input.text.Json;

/**
 * Element sets as the rows of a table in any format: the fields of an OMM, or the two lines of a
 * TLE.
 */
public final class ElementSetTable {
  private static final List<String> LINES = List.of("tle_line1", "tle_line2");

  /** The columns that are read. The one called tle holds both lines. */
  public static final List<String> COLUMNS =
      Stream.of(
              OmmFile.KEYS.stream().map(OmmFile::column).toList(),
              LINES,
              List.of("tle_line0", "tle"))
          .flatMap(List::stream)
          .toList();

  /**
   * The other fields of an OMM from CelesTrak or Space-Track. SGP4 needs none, so nothing is lost
   * with them.
   */
  private static final List<String> SPARE_COLUMNS =
      List.of(
          ("ccsds_omm_vers comment creation_date originator classification_type element_set_no rev_at_epoch mean_motion_dot mean_motion_ddot"
                  + " semimajor_axis period apoapsis periapsis object_type rcs_size country_code launch_date site decay_date file gp_id rms data_source")
              .split(" "));

  private static final List<String> KNOWN =
      Stream.concat(COLUMNS.stream(), SPARE_COLUMNS.stream()).toList();

  /** Any two of these columns mark SGP4's mean elements, as opposed to Keplerian elements. */
  private static final List<String> TELLING =
      List.of("mean_motion", "ra_of_asc_node", "bstar", "mean_element_theory");

  private static final Pattern BEFORE_A_LINE = Pattern.compile("\\s(?=[12] [ \\w]{4}\\d[A-Z]? )");

  private ElementSetTable() {}

  /**
   * Whether a table from {@link TableFile#open} holds element sets. JSON with nothing but TLE lines
   * is left to {@link TleJson}, since the lines may be at any depth.
   */
  static boolean recognizes(InputFile table) {
    Set<String> columns = TableFile.columnsOf(table, COLUMNS);
    boolean hasNode = columns.contains("ra_of_asc_node");
    boolean isJson = table.isText() && Json.recognizes(table.head());
    if (isJson && !hasNode && TleJson.seemsToHoldLines(table.head())) {
      return false;
    }
    return TELLING.stream().filter(columns::contains).count() >= 2
        || (hasNode && columns.contains("norad_cat_id"))
        || (!isJson && (columns.containsAll(LINES) || columns.contains("tle")));
  }

  /**
   * A row that has both the elements and the lines is read by the elements, which have more digits.
   */
  static void read(
      InputFile table,
      boolean ignoreChecksum,
      Consumer<String> warnings,
      Consumer<CatalogueEntry> entries) {
    TableFile.read(
        table,
        KNOWN,
        List.of(),
        warnings,
        row -> {
          List<String> lines = linesOf(row);
          if (lines.isEmpty()
              || (row.text("mean_motion").isPresent() && row.text("ra_of_asc_node").isPresent())) {
            OmmFile.readRow(row, entries);
          } else {
            entries.accept(entryOf(row, lines, ignoreChecksum));
          }
        });
  }

  private static List<String> linesOf(TableRow row) {
    List<String> apart = LINES.stream().flatMap(column -> row.text(column).stream()).toList();
    return apart.isEmpty()
        ? row.text("tle").stream().flatMap(BEFORE_A_LINE::splitAsStream).toList()
        : apart;
  }

  private static CatalogueEntry entryOf(TableRow row, List<String> lines, boolean ignoreChecksum) {
    if (lines.size() > 3) {
      throw row.place().error("the cell holds several element sets. Give each its own row.");
    }
    int nameLines = lines.size() == 3 ? 1 : 0;
    String name =
        row.text("object_name")
            .or(() -> row.text("tle_line0"))
            .orElse(nameLines == 1 ? lines.get(0).strip() : "");
    return TleFile.entry(
        name,
        lines.stream().skip(nameLines).map(line -> TleLine.of(line, row.place())).toList(),
        ignoreChecksum);
  }
}
