package org.orbitsweep.jobs.tracking;

import static java.lang.Math.toRadians;

import java.time.Instant;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.orbitsweep.engine.earth.EarthGravity;
import org.orbitsweep.engine.earth.InertialFrame;
import org.orbitsweep.engine.earth.LeapSeconds;
import org.orbitsweep.engine.earth.Window;
import org.orbitsweep.engine.orbit.KeplerianElements;
import org.orbitsweep.engine.orbit.StateVector;
import org.orbitsweep.jobs.print.Heading;

/** The columns that every method prints of an orbit. A scenario reads them as a satellite file. */
final class OrbitRows {
  static final List<Heading> HEADINGS =
      PrintedTable.under(
              PrintedTable.headings(0, "name", "epoch", "frame", "elements"),
              TrackingColumns.ELEMENTS,
              TrackingColumns.POSITION_KM,
              PrintedTable.headings(9, "vx_km_s", "vy_km_s", "vz_km_s"),
              PrintedTable.headings(5, "period_min", "perigee_time", "used", "rejected"))
          .headings();

  private OrbitRows() {}

  /** The cells of a series' state in EME2000. Warns if no Earth satellite could have that state. */
  static List<@Nullable Object> cells(
      ObservationSeries series,
      Instant epoch,
      StateVector state,
      int used,
      Consumer<String> warnings) {
    KeplerianElements orbit = KeplerianElements.of(state);
    if (orbit.perigeeRadius() < EarthGravity.RADIUS) {
      warnings.accept(
          series.place()
              + ": "
              + series.subject()
              + "the perigee lies "
              + Math.round((EarthGravity.RADIUS - orbit.perigeeRadius()) / 1e3)
              + " km under the ground. Check the rows' times.");
    }
    double sincePerigee =
        toRadians(PrintedTable.turnDegrees(orbit.meanAnomaly())) / orbit.meanMotion();
    PrintedTable row = new PrintedTable(HEADINGS);
    row.add(
        series.name(),
        epoch,
        InertialFrame.EME2000.name(),
        "osculating",
        TrackingColumns.elements(orbit, PrintedTable::turnDegrees),
        PrintedTable.kilometres(state.position()),
        PrintedTable.kilometres(state.velocity()),
        2 * Math.PI / orbit.meanMotion() / 60,
        new Window(epoch, 0, LeapSeconds.BUILT_IN).instantAt(-Math.round(sincePerigee * 1e6)),
        used,
        series.rows().size() - used);
    return row.rows().get(0);
  }
}
