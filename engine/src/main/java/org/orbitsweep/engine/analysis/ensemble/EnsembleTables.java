package org.orbitsweep.engine.analysis.ensemble;

import static java.lang.Math.toDegrees;
import static org.orbitsweep.engine.table.Column.flag;
import static org.orbitsweep.engine.table.Column.real;
import static org.orbitsweep.engine.table.Column.time;

import java.util.List;
import org.orbitsweep.engine.analysis.satellites.ElementColumns;
import org.orbitsweep.engine.analysis.tracks.TrackRow;
import org.orbitsweep.engine.earth.Window;
import org.orbitsweep.engine.table.Column;
import org.orbitsweep.engine.table.ColumnType;
import org.orbitsweep.engine.table.FigureValues;
import org.orbitsweep.engine.table.Id;
import org.orbitsweep.engine.table.Table;
import org.orbitsweep.engine.table.TableAngles;

/** The tables of an ensemble. */
public final class EnsembleTables {
  /** A row of {@link #PASSES}, with the window that its times count from. */
  record PassRow(int design, AbstractPass pass, Window window) {
    private double azimuthAt(long micros) {
      return TableAngles.fullCircle(pass.track().at(micros / 1e6).azimuth());
    }
  }

  /** A row of {@link #BANDS}. Its latitudes are in radians. */
  record BandRow(int design, double south, double north, FigureValues values) {}

  static final Table<TrackRow> TRACKS =
      TrackRow.table(
          List.of(
              Column.integer(
                  "pass_id", ColumnType.LONG, "the pass, as in `ensemble_passes`", TrackRow::id)));

  static final Table<PassRow> PASSES =
      Table.of(
          "ensemble_passes",
          List.of(
              Column.id(Id.DESIGN, PassRow::design),
              Column.integer(
                  "pass_id", ColumnType.LONG, "the number of its sample", row -> row.pass().id()),
              real(
                  "station_lat_deg",
                  "the abstract station",
                  row -> toDegrees(row.pass().latitude())),
              real(
                  "station_lon_deg",
                  "the abstract station",
                  row -> TableAngles.longitude(row.pass().longitude())),
              time(
                  "epoch",
                  "the time of the elements that follow, which a scenario's `orbit` takes as they are",
                  row -> Window.unixMicros(row.pass().orbit().epoch()))),
          ElementColumns.of(row -> row.pass().orbit().elements()),
          List.of(
              time(
                  "perigee_time",
                  "the last passage of the perigee before the epoch",
                  row -> Window.unixMicros(row.pass().perigeeTime())),
              time(
                  "start_time",
                  "as in `passes`",
                  row -> row.window().utcMicros(row.pass().track().start())),
              time(
                  "end_time",
                  "as in `passes`",
                  row -> row.window().utcMicros(row.pass().track().end())),
              Column.of(EnsembleFigures.DURATION, row -> row.pass().track().seconds()),
              time(
                  "peak_time",
                  "as in `passes`",
                  row -> row.window().utcMicros(Math.round(row.pass().track().peakTime() * 1e6))),
              Column.of(
                  EnsembleFigures.PEAK_ELEVATION,
                  row -> toDegrees(row.pass().atPeak().elevation())),
              real("peak_range_km", "as in `passes`", row -> row.pass().atPeak().range() / 1e3),
              real(
                  "start_azimuth_deg",
                  "as in `passes`",
                  row -> row.azimuthAt(row.pass().track().start())),
              real(
                  "end_azimuth_deg",
                  "as in `passes`",
                  row -> row.azimuthAt(row.pass().track().end())),
              flag(
                  "start_clipped",
                  "the pass lasts for days, and was cut at that end",
                  row -> row.pass().cutAtStart()),
              flag(
                  "end_clipped",
                  "the pass lasts for days, and was cut at that end",
                  row -> row.pass().cutAtEnd()),
              Column.of(
                  EnsembleFigures.AZIMUTH_RATE,
                  row -> toDegrees(row.pass().kinematics().azimuthRate())),
              Column.of(
                  EnsembleFigures.ELEVATION_RATE,
                  row -> toDegrees(row.pass().kinematics().elevationRate())),
              real(
                  "max_azimuth_acceleration_deg_s2",
                  "the greatest magnitude in the pass",
                  row -> toDegrees(row.pass().kinematics().azimuthAcceleration())),
              real(
                  "max_elevation_acceleration_deg_s2",
                  "the greatest magnitude in the pass",
                  row -> toDegrees(row.pass().kinematics().elevationAcceleration())),
              real(
                  "keyhole_s",
                  "the time for which the antenna is off the satellite",
                  row -> row.pass().kinematics().keyhole()),
              real(
                  "passes_per_day",
                  "its weight: the real passes a day that it stands for",
                  row -> row.pass().perDay())));

  static final Table<BandRow> BANDS =
      Table.of(
          "ensemble_bands",
          List.of(
              Column.id(Id.DESIGN, BandRow::design),
              real("south_deg", "the band's edges", row -> latitude(row.south())),
              real("north_deg", "the band's edges", row -> latitude(row.north()))),
          EnsembleFigures.ALL.stream()
              .map(figure -> Column.<BandRow>of(figure, row -> row.values().value(figure)).orNull())
              .toList());

  /** Every table that an ensemble can write. */
  public static final List<Table<?>> ALL = List.of(BANDS, PASSES, TRACKS);

  private EnsembleTables() {}

  private static double latitude(double radians) {
    return Math.rint(toDegrees(radians) * 1e9) / 1e9;
  }
}
