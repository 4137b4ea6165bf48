package org.orbitsweep.jobs.tables;

import static java.lang.Math.toDegrees;
import static org.orbitsweep.jobs.tables.Column.integer;
import static org.orbitsweep.jobs.tables.Column.integers;
import static org.orbitsweep.jobs.tables.Column.real;
import static org.orbitsweep.jobs.tables.Column.reals;
import static org.orbitsweep.jobs.tables.Column.text;
import static org.orbitsweep.jobs.tables.ColumnType.BOOLEAN;
import static org.orbitsweep.jobs.tables.ColumnType.INT;
import static org.orbitsweep.jobs.tables.ColumnType.LONG;
import static org.orbitsweep.jobs.tables.ColumnType.TIME;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.orbitsweep.engine.access.Sites;
import org.orbitsweep.engine.coverage.Coverage;
import org.orbitsweep.engine.coverage.ElevationFold;
import org.orbitsweep.engine.earth.Ellipsoid;
import org.orbitsweep.engine.earth.Window;
import org.orbitsweep.engine.orbit.Elements;
import org.orbitsweep.engine.orbit.State;
import org.orbitsweep.engine.propagation.Lifetime;
import org.orbitsweep.engine.propagation.StartElements;
import org.orbitsweep.jobs.scenario.Member;
import org.orbitsweep.jobs.scenario.Output;
import org.orbitsweep.jobs.scenario.Scenario;

/**
 * The schema of every table. A column may be added, but never renamed, retyped or reinterpreted.
 */
public final class Tables {

  /** A row of {@link #SATELLITES}. */
  public record SatelliteRow(
      int design,
      int id,
      Member member,
      Lifetime lifetime,
      @Nullable StartElements start,
      Window window) {
    private double element(ToDoubleFunction<Elements> element) {
      return start == null ? Double.NaN : element.applyAsDouble(start.elements());
    }

    private long endTime() {
      return lifetime.fate() == Lifetime.Fate.OK
          ? Column.NO_INTEGER
          : window.utcMicros((long) Math.floor(lifetime.until() * 1e6));
    }
  }

  /** A row of {@link #SITES}. */
  public record SiteRow(int id, String name, Sites sites) {}

  /** A row of {@link #COVERAGE}. */
  public record CoverageRow(int design, int site, Coverage coverage) {}

  /** A row of {@link #ELEVATION}. */
  public record ElevationRow(int design, int site, ElevationFold elevation, long samples) {}

  /** A row of {@link #EPHEMERIS}, at a time in Unix microseconds. */
  public record EphemerisRow(
      int design, int satellite, long time, State gcrf, Ellipsoid.Geodetic place) {}

  public static final Table<SatelliteRow> SATELLITES =
      new Table<>(
          "satellites",
          List.of(
              integer("design_id", INT, SatelliteRow::design),
              integer("satellite_id", INT, SatelliteRow::id),
              text("name", row -> row.member().name()),
              nullable(integer("norad_id", INT, row -> Column.orNull(row.member().noradId()))),
              nullable(integer("plane", INT, row -> Column.orNull(row.member().plane()))),
              nullable(integer("slot", INT, row -> Column.orNull(row.member().slot()))),
              text("status", row -> row.lifetime().fate().name().toLowerCase(Locale.ROOT)),
              nullable(integer("end_time", TIME, SatelliteRow::endTime)),
              nullable(
                  real("semi_major_axis_km", row -> row.element(Elements::semiMajorAxis) / 1e3)),
              nullable(real("eccentricity", row -> row.element(Elements::eccentricity))),
              nullable(real("inclination_deg", row -> round(row.element(Elements::inclination)))),
              nullable(real("raan_deg", row -> round(row.element(Elements::raan)))),
              nullable(real("arg_perigee_deg", row -> round(row.element(Elements::argPerigee)))),
              nullable(real("mean_anomaly_deg", row -> round(row.element(Elements::meanAnomaly)))),
              nullable(
                  text(
                      "elements",
                      row ->
                          row.start() == null ? "" : row.start().mean() ? "mean" : "osculating"))));

  public static final Table<SiteRow> SITES =
      new Table<>(
          "sites",
          List.of(
              integer("site_id", INT, SiteRow::id),
              nullable(text("name", SiteRow::name)),
              real("lat_deg", row -> row.sites().latDeg()[row.id()]),
              real("lon_deg", row -> row.sites().lonDeg()[row.id()]),
              real("height_m", row -> row.sites().heightM()[row.id()]),
              real("weight", row -> row.sites().weight()[row.id()])));

  public static final Table<PassRows> PASSES =
      new Table<>(
          "passes",
          List.of(
              integers("design_id", INT, rows -> rows.design),
              integers("satellite_id", INT, rows -> rows.satellite),
              integers("site_id", INT, rows -> rows.site),
              integers("start_time", TIME, rows -> rows.start),
              integers("end_time", TIME, rows -> rows.end),
              reals("duration_s", rows -> rows.duration),
              integers("peak_time", TIME, rows -> rows.peakTime),
              reals("peak_elevation_deg", rows -> rows.peakElevation),
              reals("peak_range_km", rows -> rows.peakRange),
              reals("start_azimuth_deg", rows -> rows.startAzimuth),
              reals("end_azimuth_deg", rows -> rows.endAzimuth),
              integers("start_clipped", BOOLEAN, rows -> rows.startClipped),
              integers("end_clipped", BOOLEAN, rows -> rows.endClipped)));

  public static final Table<CoverageRow> COVERAGE =
      new Table<>(
          "coverage",
          List.of(
              integer("design_id", INT, CoverageRow::design),
              integer("site_id", INT, CoverageRow::site),
              integer("pass_count", LONG, row -> row.coverage().passCount()),
              real("covered_fraction", row -> row.coverage().coveredFraction()),
              integer("gap_count", LONG, row -> row.coverage().gapCount()),
              real("max_gap_s", row -> row.coverage().maxGap()),
              real("mean_gap_s", row -> row.coverage().meanGap()),
              real("time_average_gap_s", row -> row.coverage().timeAverageGap()),
              real("mean_response_s", row -> row.coverage().meanResponse()),
              nullable(real("max_revisit_s", row -> row.coverage().maxRevisit())),
              nullable(real("mean_revisit_s", row -> row.coverage().meanRevisit())),
              integer("min_in_view", INT, row -> row.coverage().minInView()),
              real("mean_in_view", row -> row.coverage().meanInView()),
              integer("max_in_view", INT, row -> row.coverage().maxInView()),
              nullable(real("max_elevation_deg", row -> row.coverage().maxElevationDeg()))));

  public static final Table<ElevationRow> ELEVATION =
      new Table<>(
          "elevation",
          List.of(
              integer("design_id", INT, ElevationRow::design),
              integer("site_id", INT, ElevationRow::site),
              nullable(real("min_deg", row -> row.elevation().min())),
              nullable(real("mean_deg", row -> row.elevation().mean())),
              nullable(real("max_deg", row -> row.elevation().max())),
              nullable(real("p05_deg", row -> row.elevation().percentile(5))),
              nullable(real("p50_deg", row -> row.elevation().percentile(50))),
              nullable(real("p95_deg", row -> row.elevation().percentile(95))),
              integer("visible_samples", LONG, row -> row.elevation().count()),
              integer("samples", LONG, ElevationRow::samples)));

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
              real("lon_deg", row -> Sites.wrapLongitude(toDegrees(row.place().longitude()))),
              real("height_km", row -> row.place().height() / 1e3)));

  /** The folders in which a run may have written. */
  static final List<String> NAMES =
      Stream.concat(
              Stream.of(SummaryTable.NAME, SATELLITES.name(), SITES.name()),
              Stream.of(Output.values()).map(Output::table))
          .toList();

  private Tables() {}

  /** The tables of a run. */
  public static List<Table<?>> of(Scenario scenario, SummaryTable summary) {
    List<Table<?>> tables = new ArrayList<>(List.of(summary.table(), SATELLITES, SITES));
    for (Output output : scenario.outputs()) {
      tables.add(
          switch (output) {
            case PASSES -> PASSES;
            case COVERAGE -> COVERAGE;
            case ELEVATION -> ELEVATION;
            case EPHEMERIS -> EPHEMERIS;
          });
    }
    return tables;
  }

  private static <R> Column<R> nullable(Column<R> column) {
    return column.orNull();
  }

  /** An angle in [0, 360), to 1e-11°, so that one given as 53 comes back as 53. */
  private static double round(double radians) {
    double degrees = toDegrees(radians);
    double rounded = Math.rint((degrees - 360 * Math.floor(degrees / 360)) * 1e11) / 1e11;
    return rounded == 360 ? 0 : rounded;
  }
}
