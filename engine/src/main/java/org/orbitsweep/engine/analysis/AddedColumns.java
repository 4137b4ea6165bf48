package org.orbitsweep.engine.analysis;

import java.util.List;
import org.orbitsweep.engine.model.Design;
import org.orbitsweep.engine.table.Column;

/**
 * Columns that one output adds to another's table of passes or contacts: an immutable value. They
 * read one row of type R for each pass. A row of {@code downlink} is asked for as a pass that lasts
 * the whole window, over the place −1.
 */
public interface AddedColumns<R> {

  /** Works out the added values of one pass. */
  interface Rows<R> {
    /**
     * Takes times in microseconds since the window's start.
     *
     * @param place the id of the site, or of the station
     */
    R of(int satellite, int place, long start, long end);
  }

  /** The name of the table that gets them. */
  String table();

  List<Column<R>> columns();

  /** The stages whose products the rows read. */
  default List<Stage<?>> needs(Design design) {
    return List.of();
  }

  /** Starts on the passes of the satellites in [firstSatellite, endSatellite). */
  Rows<R> begin(AnalysisContext context, int firstSatellite, int endSatellite);

  /** The stages that any of some added columns need. */
  static List<Stage<?>> needsOf(List<AddedColumns<?>> all, Design design) {
    return all.stream().<Stage<?>>flatMap(added -> added.needs(design).stream()).toList();
  }

  /** Those of some added columns that are meant for a table. */
  static List<AddedColumns<?>> forTable(String table, List<AddedColumns<?>> all) {
    return all.stream().filter(added -> added.table().equals(table)).toList();
  }
}
