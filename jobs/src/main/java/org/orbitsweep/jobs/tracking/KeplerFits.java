package org.orbitsweep.jobs.tracking;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.orbitsweep.engine.earth.Environment;
import org.orbitsweep.engine.earth.InertialFrame;
import org.orbitsweep.engine.geodesy.tracking.GaussTwoPositionMethod;
import org.orbitsweep.engine.geodesy.tracking.PositionFix;
import org.orbitsweep.engine.geodesy.tracking.TripletMethod;
import org.orbitsweep.engine.orbit.StateVector;
import org.orbitsweep.jobs.input.InputLimits;

/**
 * Kepler orbits from positions.
 *
 * @param epoch the epoch of every orbit. Without it, each orbit's epoch is the middle of its rows
 */
public record KeplerFits(
    EnvironmentFactory environments, Optional<Instant> epoch, Consumer<String> warnings) {

  /** An orbit for each pair of rows. */
  public PrintedTable gauss(List<ObservationRecord> rows) {
    PrintedTable sheet = new PrintedTable(OrbitRows.HEADINGS);
    for (ObservationSeries series : ObservationSeries.of(ObservationRecord.joined(rows))) {
      int count = series.rows().size();
      if (count % 2 != 0) {
        throw series
            .rows()
            .get(count - 1)
            .place()
            .error(
                series.subject()
                    + (count == 1
                        ? "too few rows: there is one"
                        : "the last of " + count + " rows has no partner")
                    + ", and gauss takes them two by two. Add a row, or remove one.");
      }
      Environment environment = environment(series);
      for (int k = 0; k < count; k += 2) {
        add(
            sheet,
            new ObservationSeries(series.name(), series.rows().subList(k, k + 2)),
            environment,
            (fixes, t) -> GaussTwoPositionMethod.orbit(fixes.get(0), fixes.get(1)).stateAt(t));
      }
    }
    return sheet;
  }

  /** An orbit for each name. */
  public PrintedTable triplets(List<ObservationRecord> rows) {
    PrintedTable sheet = new PrintedTable(OrbitRows.HEADINGS);
    for (ObservationSeries series : ObservationSeries.of(ObservationRecord.joined(rows))) {
      if (series.rows().size() < 3) {
        throw series
            .place()
            .error(
                series.subject()
                    + "too few rows: a triplet needs 3, and the file has "
                    + series.rows().size()
                    + " of this name. Add more.");
      }
      add(sheet, series, environment(series), TripletMethod::orbit);
    }
    return sheet;
  }

  private Environment environment(ObservationSeries series) {
    series.checkSpan(series.epoch(epoch), InputLimits.SPAN);
    return environments.spanning(series.first(), series.last());
  }

  private void add(
      PrintedTable sheet,
      ObservationSeries series,
      Environment environment,
      BiFunction<List<PositionFix>, Double, StateVector> method) {
    Instant time = series.epoch(epoch);
    List<PositionFix> fixes = series.rows().stream().map(row -> row.fix(environment)).toList();
    StateVector gcrf =
        TrackingColumns.solved(
            series.place(),
            series.subject(),
            () -> method.apply(fixes, environment.window().secondsAt(time)));
    StateVector state =
        gcrf.rotated(environment.rotation().toGcrf(InertialFrame.EME2000, 0).revert());
    sheet.add(OrbitRows.cells(series, time, state, fixes.size(), warnings));
  }
}
