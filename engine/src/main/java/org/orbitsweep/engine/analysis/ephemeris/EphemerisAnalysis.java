package org.orbitsweep.engine.analysis.ephemeris;

import static org.orbitsweep.engine.table.Column.real;

import java.util.List;
import org.orbitsweep.engine.analysis.AnalysisContext;
import org.orbitsweep.engine.analysis.Cost;
import org.orbitsweep.engine.analysis.StandaloneAnalysis;
import org.orbitsweep.engine.analysis.Workload;
import org.orbitsweep.engine.earth.Ellipsoid;
import org.orbitsweep.engine.model.Design;
import org.orbitsweep.engine.orbit.StateVector;
import org.orbitsweep.engine.propagation.Fleet;
import org.orbitsweep.engine.table.Column;
import org.orbitsweep.engine.table.Id;
import org.orbitsweep.engine.table.RowWriter;
import org.orbitsweep.engine.table.Table;
import org.orbitsweep.engine.table.TableAngles;

/** Writes a row for each satellite and sample while it flies. */
public record EphemerisAnalysis(long stepMicros) implements StandaloneAnalysis {
  private record Row(
      int design, int satellite, long time, StateVector gcrf, Ellipsoid.Geodetic place) {}

  private static final Table<Row> TABLE =
      new Table<>(
          "ephemeris",
          List.of(
              Column.id(Id.DESIGN, Row::design),
              Column.id(Id.SATELLITE, Row::satellite),
              Column.time("time", "the sample's", Row::time),
              real("x_km", "the position in GCRF", row -> row.gcrf().position().getX() / 1e3),
              real("y_km", "the position in GCRF", row -> row.gcrf().position().getY() / 1e3),
              real("z_km", "the position in GCRF", row -> row.gcrf().position().getZ() / 1e3),
              real("vx_km_s", "the velocity in GCRF", row -> row.gcrf().velocity().getX() / 1e3),
              real("vy_km_s", "the velocity in GCRF", row -> row.gcrf().velocity().getY() / 1e3),
              real("vz_km_s", "the velocity in GCRF", row -> row.gcrf().velocity().getZ() / 1e3),
              real(
                  "lat_deg",
                  "the sub-satellite point, geodetic",
                  row -> Math.toDegrees(row.place().latitude())),
              real(
                  "lon_deg",
                  "the sub-satellite point, geodetic",
                  row -> TableAngles.longitude(row.place().longitude())),
              real(
                  "height_km",
                  "the height above the scenario's ellipsoid",
                  row -> row.place().height() / 1e3)));

  @Override
  public List<Table<?>> tables() {
    return List.of(TABLE);
  }

  @Override
  public Cost cost(Workload workload) {
    double samples = (double) workload.design().samples(stepMicros);
    double states = samples * workload.geometry().propagation().secondsPerState();
    return Cost.ofSeconds(workload.propagationSeconds() + states)
        .plusRows(workload.satellites() * samples);
  }

  @Override
  public int items(Design design) {
    return design.constellation().size();
  }

  @Override
  public void run(AnalysisContext context, int first, int end) {
    Design design = context.design();
    Fleet fleet = context.fleet(first, end);
    RowWriter<Row> writer = context.writer(TABLE);
    for (long micros = 0; micros < design.window().micros(); micros += stepMicros) {
      long time = design.window().utcMicros(micros);
      fleet.statesAt(
          micros / 1e6,
          (satellite, gcrf, earthFixed) -> {
            if (design.everServes(first + satellite)) {
              writer.add(
                  new Row(
                      design.id(),
                      first + satellite,
                      time,
                      gcrf,
                      design.shape().toGeodetic(earthFixed)));
            }
          });
      context.progress().accept(1.0 / design.samples(stepMicros));
    }
  }
}
