package org.orbitsweep.engine.analysis.satellites;

import static org.orbitsweep.engine.table.Column.integer;
import static org.orbitsweep.engine.table.Column.nullable;
import static org.orbitsweep.engine.table.Column.text;
import static org.orbitsweep.engine.table.ColumnType.INT;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.orbitsweep.engine.analysis.AnalysisContext;
import org.orbitsweep.engine.analysis.Cost;
import org.orbitsweep.engine.analysis.DesignCase;
import org.orbitsweep.engine.analysis.Findings;
import org.orbitsweep.engine.analysis.PassAnalysis;
import org.orbitsweep.engine.analysis.SearchScope;
import org.orbitsweep.engine.analysis.TilePasses;
import org.orbitsweep.engine.analysis.Totals;
import org.orbitsweep.engine.analysis.Workload;
import org.orbitsweep.engine.model.Design;
import org.orbitsweep.engine.model.SatelliteDefinition;
import org.orbitsweep.engine.orbit.KeplerianElements;
import org.orbitsweep.engine.orbit.OrbitDefinition;
import org.orbitsweep.engine.propagation.StartElements;
import org.orbitsweep.engine.propagation.Trajectory;
import org.orbitsweep.engine.table.Column;
import org.orbitsweep.engine.table.Figure;
import org.orbitsweep.engine.table.FigureValues;
import org.orbitsweep.engine.table.Id;
import org.orbitsweep.engine.table.RowWriter;
import org.orbitsweep.engine.table.Table;
import org.orbitsweep.engine.table.Unit;

/**
 * Writes a row for each satellite. The analysis reads no pass, but borrows the fleet that the
 * search flies.
 */
public record SatellitesAnalysis() implements PassAnalysis {
  public static final Figure SATELLITE_COUNT =
      Figure.of("satellite_count", "Satellites", Unit.COUNT, "the satellites, failed ones too");

  private static final KeplerianElements NO_ELEMENTS =
      new KeplerianElements(Double.NaN, Double.NaN, Double.NaN, Double.NaN, Double.NaN, Double.NaN);

  private record Row(Design design, int id, Trajectory trajectory, @Nullable StartElements start) {
    SatelliteDefinition satellite() {
      return design.constellation().get(id);
    }

    String status() {
      return design.everServes(id)
          ? trajectory.status().name().toLowerCase(Locale.ROOT)
          : "removed";
    }

    long endTime() {
      return !design.everServes(id) || trajectory.status() == Trajectory.EndStatus.OK
          ? Column.NO_INTEGER
          : design.window().utcMicros((long) Math.floor(trajectory.until() * 1e6));
    }

    double ageDays() {
      return satellite().satellite().origin() instanceof OrbitDefinition.ElementSet set
          ? -design.window().secondsAt(set.epoch()) / 86_400
          : Double.NaN;
    }
  }

  private static final Table<Row> TABLE =
      Table.of(
          "satellites",
          List.of(
              Column.id(Id.DESIGN, row -> row.design().id()),
              integer(
                  Id.SATELLITE.column(),
                  INT,
                  "its number, from 0 in the order of the scenario",
                  Row::id),
              text("name", "its name", row -> row.satellite().name()),
              nullable(
                  integer(
                      "norad_id",
                      INT,
                      "its catalogue number, or null",
                      row -> Column.orNull(row.satellite().noradId()))),
              nullable(
                  integer(
                      "plane",
                      INT,
                      "its plane in a Walker pattern, or null",
                      row -> Column.orNull(row.satellite().plane()))),
              nullable(
                  integer(
                      "slot",
                      INT,
                      "its place in that plane, or null",
                      row -> Column.orNull(row.satellite().slot()))),
              text(
                  "status",
                  "`ok`, `decayed` (it fell under 100 km), `failed` (its model gave no finite state), or `removed` by `failed_satellites`",
                  Row::status),
              nullable(
                  Column.time("end_time", "when it decayed or failed, or null", Row::endTime))),
          ElementColumns.<Row>of(row -> row.start() == null ? NO_ELEMENTS : row.start().elements())
              .stream()
              .map(Column::orNull)
              .toList(),
          List.of(
              nullable(
                  text(
                      "elements",
                      "whether those are `mean` or `osculating`. They are mean under `secular`, and where mean ones were given for the start or for `kepler`",
                      row ->
                          row.start() == null ? "" : row.start().mean() ? "mean" : "osculating")),
              nullable(
                  Column.real(
                      "element_age_days",
                      "the time from an element set's epoch to the start, or null",
                      Row::ageDays))));

  /** The count needs no summing, since the design knows it. */
  private record Count() implements Totals {
    @Override
    public void add(Totals other) {}

    @Override
    public void conclude(DesignCase designCase, Findings findings) {
      new SatellitesAnalysis().putKnownFigures(designCase.design(), findings.whole());
    }
  }

  @Override
  public List<Table<?>> tables() {
    return List.of(TABLE);
  }

  @Override
  public List<Figure> figures() {
    return List.of(SATELLITE_COUNT);
  }

  @Override
  public void putKnownFigures(Design design, FigureValues values) {
    values.put(SATELLITE_COUNT, design.constellation().size());
  }

  @Override
  public boolean readsPasses() {
    return false;
  }

  @Override
  public Cost cost(Workload workload) {
    return Cost.ofSeconds(workload.satellites() * 2e-6).plusRows(workload.satellites());
  }

  @Override
  public Optional<Observer> begin(AnalysisContext context, SearchScope scope) {
    context.totals().accept(new Count());
    if (!scope.isFirstSiteShare() || !context.writesTables()) {
      return Optional.empty();
    }
    @Nullable StartElements[] elements = scope.fleet().startElements();
    // The rows are written after the search, whose propagation has by then found which
    // satellites re-enter or fail.
    return Optional.of(
        new Observer() {
          @Override
          public void accept(TilePasses passes) {}

          @Override
          public void finish() {
            write(context, scope, elements);
          }
        });
  }

  private static void write(
      AnalysisContext context, SearchScope scope, @Nullable StartElements[] elements) {
    RowWriter<Row> writer = context.writer(TABLE);
    long ended = 0;
    long late = 0;
    for (int k = 0; k < scope.endSatellite() - scope.firstSatellite(); k++) {
      int id = scope.firstSatellite() + k;
      int number = scope.numberInFleet().applyAsInt(k);
      Trajectory trajectory = scope.fleet().trajectory(number);
      writer.add(new Row(context.design(), id, trajectory, elements[number]));
      if (context.design().everServes(id)) {
        ended += trajectory.status() == Trajectory.EndStatus.OK ? 0 : 1;
        late += Double.isFinite(trajectory.from()) ? 1 : 0;
      }
    }
    context
        .warnings()
        .count(
            ended,
            "of the satellites came down or failed. See status and end_time in the table satellites.");
    context
        .warnings()
        .count(
            late,
            "of the satellites cannot be followed back from their epoch to the start, and fly only from where they can.");
  }
}
