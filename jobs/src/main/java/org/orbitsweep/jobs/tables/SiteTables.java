package org.orbitsweep.jobs.tables;

import static org.orbitsweep.jobs.tables.Column.integer;
import static org.orbitsweep.jobs.tables.Column.nullable;
import static org.orbitsweep.jobs.tables.Column.real;
import static org.orbitsweep.jobs.tables.Column.text;
import static org.orbitsweep.jobs.tables.ColumnType.INT;
import static org.orbitsweep.jobs.tables.ColumnType.LONG;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.orbitsweep.engine.access.Sites;
import org.orbitsweep.engine.coverage.Coverage;
import org.orbitsweep.engine.coverage.DopFold;
import org.orbitsweep.engine.coverage.ElevationFold;

/** The tables that have a row for each site. */
public final class SiteTables {
  /** A row of {@link #SITES}. */
  public record SiteRow(int id, String name, Sites sites) {}

  /** A row of {@link #COVERAGE}. */
  public record CoverageRow(int design, int site, Coverage coverage) {}

  /** A row of {@link #ELEVATION}. */
  public record ElevationRow(int design, int site, ElevationFold elevation, long samples) {}

  /** A row of {@link #DOP}. */
  public record DopRow(int design, int site, DopFold dop, long samples) {}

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

  public static final Table<DopRow> DOP =
      Table.of(
          "dop",
          List.of(
              integer("design_id", INT, DopRow::design),
              integer("site_id", INT, DopRow::site),
              real("available_fraction", row -> (double) row.dop().count() / row.samples())),
          Stream.of(DopFold.Kind.values()).flatMap(SiteTables::dopColumns).toList());

  private SiteTables() {}

  private static Stream<Column<DopRow>> dopColumns(DopFold.Kind kind) {
    String name = kind.name().toLowerCase(Locale.ROOT);
    return Stream.of(
        nullable(real("mean_" + name, row -> row.dop().mean(kind))),
        nullable(real("max_" + name, row -> row.dop().max(kind))));
  }
}
