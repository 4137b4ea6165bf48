package org.orbitsweep.jobs.tables;

import static java.lang.Math.toDegrees;
import static org.orbitsweep.jobs.tables.Column.integer;
import static org.orbitsweep.jobs.tables.Column.nullable;
import static org.orbitsweep.jobs.tables.Column.real;
import static org.orbitsweep.jobs.tables.Column.text;
import static org.orbitsweep.jobs.tables.ColumnType.BOOLEAN;
import static org.orbitsweep.jobs.tables.ColumnType.INT;
import static org.orbitsweep.jobs.tables.ColumnType.TIME;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.orbitsweep.engine.earth.Ellipsoid;
import org.orbitsweep.engine.earth.Window;
import org.orbitsweep.engine.model.SatelliteDefinition;
import org.orbitsweep.engine.orbit.KeplerianElements;
import org.orbitsweep.engine.orbit.OrbitDefinition;
import org.orbitsweep.engine.orbit.StateVector;
import org.orbitsweep.engine.propagation.Lifetime;
import org.orbitsweep.engine.propagation.StartElements;
import org.orbitsweep.engine.visibility.Eclipses;
import org.orbitsweep.engine.visibility.SwathEdge;

/** The tables that concern satellites alone. Times in their rows are Unix microseconds. */
public final class OrbitTables {
  private static final KeplerianElements NO_ELEMENTS =
      new KeplerianElements(Double.NaN, Double.NaN, Double.NaN, Double.NaN, Double.NaN, Double.NaN);

  /** A row of {@link #SATELLITES}. */
  public record SatelliteRow(
      int design,
      int id,
      SatelliteDefinition member,
      Lifetime lifetime,
      @Nullable StartElements start,
      Window window) {
    private long endTime() {
      return lifetime.status() == Lifetime.EndStatus.OK
          ? Column.NO_INTEGER
          : window.utcMicros((long) Math.floor(lifetime.until() * 1e6));
    }

    private double ageDays() {
      return member.satellite().origin() instanceof OrbitDefinition.ElementSet set
          ? -window.secondsAt(set.epoch()) / 86_400
          : Double.NaN;
    }
  }

  /** A row of {@link #EPHEMERIS}. */
  public record EphemerisRow(
      int design, int satellite, long time, StateVector gcrf, Ellipsoid.Geodetic place) {}

  /** A row of {@link #ECLIPSES}. */
  public record EclipseRow(int design, int satellite, Eclipses.Eclipse eclipse, Window window) {}

  /** A row of {@link #SWATHS}. A satellite without sensors has no edges. */
  public record SwathRow(
      int design,
      int satellite,
      @Nullable Integer sensor,
      long time,
      Ellipsoid.Geodetic below,
      @Nullable SwathEdge left,
      @Nullable SwathEdge right) {}

  public static final Table<SatelliteRow> SATELLITES =
      Table.of(
          "satellites",
          List.of(
              integer("design_id", INT, SatelliteRow::design),
              integer("satellite_id", INT, SatelliteRow::id),
              text("name", row -> row.member().name()),
              nullable(integer("norad_id", INT, row -> Column.orNull(row.member().noradId()))),
              nullable(integer("plane", INT, row -> Column.orNull(row.member().plane()))),
              nullable(integer("slot", INT, row -> Column.orNull(row.member().slot()))),
              text("status", row -> row.lifetime().status().name().toLowerCase(Locale.ROOT)),
              nullable(integer("end_time", TIME, SatelliteRow::endTime))),
          OrbitTables.<SatelliteRow>elementColumns(
                  row -> row.start() == null ? NO_ELEMENTS : row.start().elements())
              .stream()
              .map(Column::orNull)
              .toList(),
          List.of(
              nullable(
                  text(
                      "elements",
                      row ->
                          row.start() == null ? "" : row.start().mean() ? "mean" : "osculating")),
              nullable(real("element_age_days", SatelliteRow::ageDays))));

  public static final Table<EphemerisRow> EPHEMERIS =
      new Table<>(
          "ephemeris",
          List.of(
              integer("design_id", INT, EphemerisRow::design),
              integer("satellite_id", INT, EphemerisRow::satellite),
              integer("time", TIME, EphemerisRow::time),
              real("x_km", row -> row.gcrf().position().getX() / 1e3),
              real("y_km", row -> row.gcrf().position().getY() / 1e3),
              real("z_km", row -> row.gcrf().position().getZ() / 1e3),
              real("vx_km_s", row -> row.gcrf().velocity().getX() / 1e3),
              real("vy_km_s", row -> row.gcrf().velocity().getY() / 1e3),
              real("vz_km_s", row -> row.gcrf().velocity().getZ() / 1e3),
              real("lat_deg", row -> toDegrees(row.place().latitude())),
              real("lon_deg", row -> Angles.longitude(row.place().longitude())),
              real("height_km", row -> row.place().height() / 1e3)));

  public static final Table<EclipseRow> ECLIPSES =
      new Table<>(
          "eclipses",
          List.of(
              integer("design_id", INT, EclipseRow::design),
              integer("satellite_id", INT, EclipseRow::satellite),
              integer("start_time", TIME, row -> row.window().utcMicros(row.eclipse().start())),
              integer("end_time", TIME, row -> row.window().utcMicros(row.eclipse().end())),
              real("duration_s", row -> (row.eclipse().end() - row.eclipse().start()) / 1e6),
              integer("start_clipped", BOOLEAN, row -> row.eclipse().start() == 0 ? 1 : 0),
              integer(
                  "end_clipped",
                  BOOLEAN,
                  row -> row.eclipse().end() == row.window().micros() ? 1 : 0),
              real("beta_deg", row -> toDegrees(row.eclipse().beta()))));

  public static final Table<SwathRow> SWATHS =
      Table.of(
          "swaths",
          List.of(
              integer("design_id", INT, SwathRow::design),
              integer("satellite_id", INT, SwathRow::satellite),
              nullable(integer("sensor_id", INT, row -> Column.orNull(row.sensor()))),
              integer("time", TIME, SwathRow::time),
              real("lat_deg", row -> toDegrees(row.below().latitude())),
              real("lon_deg", row -> Angles.longitude(row.below().longitude()))),
          edgeColumns("left", row -> Optional.ofNullable(row.left())),
          edgeColumns("right", row -> Optional.ofNullable(row.right())));

  private OrbitTables() {}

  static <R> List<Column<R>> elementColumns(Function<R, KeplerianElements> elements) {
    return List.of(
        real("semi_major_axis_km", row -> elements.apply(row).semiMajorAxis() / 1e3),
        real("eccentricity", row -> elements.apply(row).eccentricity()),
        real("inclination_deg", row -> Angles.round(elements.apply(row).inclination())),
        real("raan_deg", row -> Angles.round(elements.apply(row).raan())),
        real("arg_perigee_deg", row -> Angles.round(elements.apply(row).argPerigee())),
        real("mean_anomaly_deg", row -> Angles.round(elements.apply(row).meanAnomaly())));
  }

  private static List<Column<SwathRow>> edgeColumns(
      String side, Function<SwathRow, Optional<SwathEdge>> edges) {
    return List.of(
        nullable(
            real(
                side + "_lat_deg",
                row ->
                    edges
                        .apply(row)
                        .map(edge -> toDegrees(edge.point().latitude()))
                        .orElse(Double.NaN))),
        nullable(
            real(
                side + "_lon_deg",
                row ->
                    edges
                        .apply(row)
                        .map(edge -> Angles.longitude(edge.point().longitude()))
                        .orElse(Double.NaN))),
        nullable(
            integer(
                side + "_at_horizon",
                BOOLEAN,
                row ->
                    edges
                        .apply(row)
                        .map(edge -> edge.atHorizon() ? 1L : 0L)
                        .orElse(Column.NO_INTEGER))));
  }
}
