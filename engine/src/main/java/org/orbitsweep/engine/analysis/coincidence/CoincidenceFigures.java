package org.orbitsweep.engine.analysis.coincidence;

import java.util.List;
import org.orbitsweep.engine.analysis.RowTotals;
import org.orbitsweep.engine.analysis.Statistic;
import org.orbitsweep.engine.table.Column;
import org.orbitsweep.engine.table.ColumnType;
import org.orbitsweep.engine.table.Figure;
import org.orbitsweep.engine.table.Id;
import org.orbitsweep.engine.table.Table;
import org.orbitsweep.engine.table.Unit;

/** The table of coincidences, and the figures that are gathered from each site's count. */
public final class CoincidenceFigures extends RowTotals<Long> {
  public static final Figure COUNT =
      Figure.of(
              "coincidence_count", "Coincidences", Unit.LONG_COUNT, "the coincidences over a site")
          .gatheredBy(Figure.Gathering.SUM)
          .higherIsBetter();
  public static final Figure SHARE =
      Figure.of(
              "coincident_share",
              "Sites with a coincidence",
              Unit.SHARE,
              "1 if a site has a coincidence, and else 0")
          .gatheredBy(Figure.Gathering.MEAN)
          .higherIsBetter();
  static final Figure APART =
      Figure.of(
          "apart_s",
          "Time apart",
          Unit.SECONDS,
          "from the end of the earlier pass to the start of the later, or 0 if they overlap");

  private static final List<Statistic<Long>> STATISTICS =
      List.of(
          Statistic.of(COUNT, Long::doubleValue), Statistic.of(SHARE, count -> count > 0 ? 1 : 0));

  static final List<Figure> OVER_SITES = Statistic.figuresOf(STATISTICS);

  /** One coincidence. The starts are UTC, as Unix microseconds. */
  record Row(
      int design,
      int site,
      int satellite,
      int otherSatellite,
      long start,
      long otherStart,
      double apartSeconds) {
    Row swapped() {
      return new Row(design, site, otherSatellite, satellite, otherStart, start, apartSeconds);
    }
  }

  static final Table<Row> TABLE =
      new Table<>(
          "coincidences",
          List.of(
              Column.id(Id.DESIGN, Row::design),
              Column.id(Id.SITE, Row::site),
              Column.integer(
                  Id.SATELLITE.column(),
                  ColumnType.INT,
                  "the satellite of the first entry in `between`",
                  Row::satellite),
              Column.integer(
                  "other_satellite_id",
                  ColumnType.INT,
                  "the satellite of the second entry",
                  Row::otherSatellite),
              Column.time(
                  "start_time",
                  "the start of the first satellite's pass, as in `passes`",
                  Row::start),
              Column.time(
                  "other_start_time", "the start of the other satellite's pass", Row::otherStart),
              Column.of(APART, Row::apartSeconds)));

  CoincidenceFigures() {}

  @Override
  protected List<Statistic<Long>> statistics() {
    return STATISTICS;
  }
}
