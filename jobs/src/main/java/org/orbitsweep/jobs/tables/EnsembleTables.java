package org.orbitsweep.jobs.tables;

import static java.lang.Math.toDegrees;
import static org.orbitsweep.jobs.tables.Column.integer;
import static org.orbitsweep.jobs.tables.Column.real;
import static org.orbitsweep.jobs.tables.ColumnType.BOOLEAN;
import static org.orbitsweep.jobs.tables.ColumnType.INT;
import static org.orbitsweep.jobs.tables.ColumnType.LONG;
import static org.orbitsweep.jobs.tables.ColumnType.TIME;

import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;
import org.orbitsweep.engine.earth.Window;
import org.orbitsweep.engine.ensemble.AbstractPass;
import org.orbitsweep.jobs.scenario.EnsembleFigures;

/** The tables of an ensemble. */
public final class EnsembleTables {

  /** A row of {@link #PASSES}, with the window that its times count from. */
  public record PassRow(int design, AbstractPass pass, Window window) {
    private double azimuthAt(long micros) {
      return Angles.round(pass.track().at(micros / 1e6).azimuth());
    }
  }

  /** A row of {@link #BANDS}. Its latitudes are in radians. */
  public record BandRow(int design, double south, double north, double[] figures) {}

  public static final Table<PassRow> PASSES =
      Table.of(
          "ensemble_passes",
          List.of(
              integer("design_id", INT, PassRow::design),
              integer("pass_id", LONG, row -> row.pass().id()),
              real("station_lat_deg", row -> toDegrees(row.pass().latitude())),
              real("station_lon_deg", row -> Angles.longitude(row.pass().longitude())),
              integer("epoch", TIME, row -> micros(row.pass().orbit().epoch()))),
          OrbitTables.elementColumns(row -> row.pass().orbit().elements()),
          List.of(
              integer("perigee_time", TIME, row -> micros(row.pass().perigeeTime())),
              integer(
                  "start_time", TIME, row -> row.window().utcMicros(row.pass().track().start())),
              integer("end_time", TIME, row -> row.window().utcMicros(row.pass().track().end())),
              real("duration_s", row -> row.pass().track().seconds()),
              integer(
                  "peak_time",
                  TIME,
                  row -> row.window().utcMicros(Math.round(row.pass().track().peakTime() * 1e6))),
              real("peak_elevation_deg", row -> toDegrees(row.pass().atPeak().elevation())),
              real("peak_range_km", row -> row.pass().atPeak().range() / 1e3),
              real("start_azimuth_deg", row -> row.azimuthAt(row.pass().track().start())),
              real("end_azimuth_deg", row -> row.azimuthAt(row.pass().track().end())),
              integer("start_clipped", BOOLEAN, row -> row.pass().cutAtStart() ? 1 : 0),
              integer("end_clipped", BOOLEAN, row -> row.pass().cutAtEnd() ? 1 : 0),
              real(
                  "max_azimuth_rate_deg_s",
                  row -> toDegrees(row.pass().kinematics().azimuthRate())),
              real(
                  "max_elevation_rate_deg_s",
                  row -> toDegrees(row.pass().kinematics().elevationRate())),
              real(
                  "max_azimuth_acceleration_deg_s2",
                  row -> toDegrees(row.pass().kinematics().azimuthAcceleration())),
              real(
                  "max_elevation_acceleration_deg_s2",
                  row -> toDegrees(row.pass().kinematics().elevationAcceleration())),
              real("keyhole_s", row -> row.pass().kinematics().keyhole()),
              real("passes_per_day", row -> row.pass().perDay())));

  public static final Table<BandRow> BANDS =
      Table.of(
          "ensemble_bands",
          List.of(
              integer("design_id", INT, BandRow::design),
              real("south_deg", row -> latitude(row.south())),
              real("north_deg", row -> latitude(row.north()))),
          IntStream.range(0, EnsembleFigures.ALL.size())
              .mapToObj(
                  k -> Column.<BandRow>figure(EnsembleFigures.ALL.get(k), row -> row.figures()[k]))
              .toList());

  private EnsembleTables() {}

  private static long micros(Instant time) {
    return time.getEpochSecond() * 1_000_000 + time.getNano() / 1000;
  }

  private static double latitude(double radians) {
    return Math.rint(toDegrees(radians) * 1e9) / 1e9;
  }
}
