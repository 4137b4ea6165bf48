package org.orbitsweep.jobs.tables;

import static java.lang.Math.toDegrees;
import static org.orbitsweep.jobs.tables.Column.integer;
import static org.orbitsweep.jobs.tables.Column.real;

import java.util.List;
import org.orbitsweep.engine.access.Pointing;

/**
 * A row of the table {@code tracks}, at a time in Unix microseconds.
 *
 * @param id the satellite's, or in an ensemble the pass's
 */
public record TrackRow(int design, long id, int site, long time, Pointing pointing) {
  public static final Table<TrackRow> OF_SITES =
      table(
          List.of(
              integer("satellite_id", ColumnType.INT, TrackRow::id),
              integer("site_id", ColumnType.INT, TrackRow::site)));
  public static final Table<TrackRow> OF_ENSEMBLES =
      table(List.of(integer("pass_id", ColumnType.LONG, TrackRow::id)));

  private static Table<TrackRow> table(List<Column<TrackRow>> ids) {
    return Table.of(
        "tracks",
        List.of(integer("design_id", ColumnType.INT, TrackRow::design)),
        ids,
        List.of(
            integer("time", ColumnType.TIME, TrackRow::time),
            real("azimuth_deg", row -> Angles.round(row.pointing.azimuth())),
            real("elevation_deg", row -> toDegrees(row.pointing.elevation())),
            real("range_km", row -> row.pointing.range() / 1e3),
            real("range_rate_km_s", row -> row.pointing.rangeRate() / 1e3),
            real("azimuth_rate_deg_s", row -> toDegrees(row.pointing.azimuthRate())),
            real("elevation_rate_deg_s", row -> toDegrees(row.pointing.elevationRate())),
            real(
                "azimuth_acceleration_deg_s2",
                row -> toDegrees(row.pointing.azimuthAcceleration())),
            real(
                "elevation_acceleration_deg_s2",
                row -> toDegrees(row.pointing.elevationAcceleration()))));
  }
}
