package org.orbitsweep.engine.analysis.tracks;

import static org.orbitsweep.engine.table.Column.real;

import java.util.List;
import org.orbitsweep.engine.access.Pointing;
import org.orbitsweep.engine.table.Column;
import org.orbitsweep.engine.table.Id;
import org.orbitsweep.engine.table.Table;
import org.orbitsweep.engine.table.TableAngles;

/**
 * A row of the table {@code tracks}, at a time in Unix microseconds.
 *
 * @param id the satellite's id, or in an ensemble the pass's id
 */
public record TrackRow(int design, long id, int site, long time, Pointing pointing) {
  /** The table, with the given columns to identify each track. */
  public static Table<TrackRow> table(List<Column<TrackRow>> ids) {
    return Table.of(
        "tracks",
        List.of(Column.id(Id.DESIGN, TrackRow::design)),
        ids,
        List.of(
            Column.time("time", "the sample's", TrackRow::time),
            real(
                "azimuth_deg",
                "the satellite's azimuth",
                row -> TableAngles.fullCircle(row.pointing.azimuth())),
            real("elevation_deg", "its elevation", row -> Math.toDegrees(row.pointing.elevation())),
            real("range_km", "its distance", row -> row.pointing.range() / 1e3),
            real(
                "range_rate_km_s",
                "the rate of the range, positive as it recedes",
                row -> row.pointing.rangeRate() / 1e3),
            real(
                "azimuth_rate_deg_s",
                "the rate of the azimuth",
                row -> Math.toDegrees(row.pointing.azimuthRate())),
            real(
                "elevation_rate_deg_s",
                "the rate of the elevation",
                row -> Math.toDegrees(row.pointing.elevationRate())),
            real(
                "azimuth_acceleration_deg_s2",
                "the second derivative of the azimuth",
                row -> Math.toDegrees(row.pointing.azimuthAcceleration())),
            real(
                "elevation_acceleration_deg_s2",
                "the second derivative of the elevation",
                row -> Math.toDegrees(row.pointing.elevationAcceleration()))));
  }
}
