package org.orbitsweep.engine.analysis.swaths;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.orbitsweep.engine.analysis.AnalysisContext;
import org.orbitsweep.engine.analysis.Cost;
import org.orbitsweep.engine.analysis.StandaloneAnalysis;
import org.orbitsweep.engine.analysis.Workload;
import org.orbitsweep.engine.earth.Ellipsoid;
import org.orbitsweep.engine.earth.Window;
import org.orbitsweep.engine.model.Design;
import org.orbitsweep.engine.propagation.Arcs;
import org.orbitsweep.engine.propagation.Fleet;
import org.orbitsweep.engine.table.Column;
import org.orbitsweep.engine.table.ColumnType;
import org.orbitsweep.engine.table.Id;
import org.orbitsweep.engine.table.RowWriter;
import org.orbitsweep.engine.table.Table;
import org.orbitsweep.engine.table.TableAngles;
import org.orbitsweep.engine.visibility.SatelliteFrame;
import org.orbitsweep.engine.visibility.Sensor;
import org.orbitsweep.engine.visibility.SwathEdge;

/** Writes a row for each satellite, sensor and sample. */
public record SwathsAnalysis(long stepMicros) implements StandaloneAnalysis {
  /** A satellite without sensors has no edges. */
  private record Row(
      int design,
      int satellite,
      @Nullable Integer sensor,
      long time,
      Ellipsoid.Geodetic below,
      @Nullable SwathEdge left,
      @Nullable SwathEdge right) {}

  private static final Table<Row> TABLE =
      Table.of(
          "swaths",
          List.of(
              Column.id(Id.DESIGN, Row::design),
              Column.id(Id.SATELLITE, Row::satellite),
              Column.nullable(
                  Column.integer(
                      "sensor_id",
                      ColumnType.INT,
                      "the sensor, from 0. A satellite without any has null here and for the edges",
                      row -> Column.orNull(row.sensor()))),
              Column.time("time", "the sample's", Row::time),
              Column.real(
                  "lat_deg", "the ground track", row -> Math.toDegrees(row.below().latitude())),
              Column.real(
                  "lon_deg",
                  "the ground track",
                  row -> TableAngles.longitude(row.below().longitude()))),
          edgeColumns("left", row -> Optional.ofNullable(row.left())),
          edgeColumns("right", row -> Optional.ofNullable(row.right())));

  private static List<Column<Row>> edgeColumns(
      String side, Function<Row, Optional<SwathEdge>> edges) {
    String meaning =
        "where the field's " + side + " side meets the ellipsoid, at right angles to the track";
    return Stream.<Column<Row>>of(
            Column.real(
                side + "_lat_deg",
                meaning,
                row ->
                    edges
                        .apply(row)
                        .map(edge -> Math.toDegrees(edge.point().latitude()))
                        .orElse(Double.NaN)),
            Column.real(
                side + "_lon_deg",
                meaning,
                row ->
                    edges
                        .apply(row)
                        .map(edge -> TableAngles.longitude(edge.point().longitude()))
                        .orElse(Double.NaN)),
            Column.integer(
                side + "_at_horizon",
                ColumnType.BOOLEAN,
                "that side misses the Earth, and the point is the horizon's",
                row ->
                    edges
                        .apply(row)
                        .map(edge -> edge.atHorizon() ? 1L : 0L)
                        .orElse(Column.NO_INTEGER)))
        .map(Column::orNull)
        .toList();
  }

  @Override
  public List<Table<?>> tables() {
    return List.of(TABLE);
  }

  @Override
  public Cost cost(Workload workload) {
    double rows = (double) workload.satellites() * workload.design().samples(stepMicros);
    return Cost.ofSeconds(workload.propagationSeconds() + rows * 1e-6).plusRows(rows);
  }

  @Override
  public int items(Design design) {
    return design.constellation().size();
  }

  @Override
  public void run(AnalysisContext context, int first, int end) {
    Design design = context.design();
    Fleet fleet = context.fleet(first, end);
    Arcs arcs = new Arcs();
    for (int slab = 0; slab < design.window().slabs(); slab++) {
      fleet.fill(slab, arcs);
      for (int arc = 0; arc < arcs.size(); arc++) {
        int id = first + arcs.satellite(arc);
        if (design.everServes(id)) {
          write(design, id, arcs, arc, context.writer(TABLE));
        }
      }
      context.progress().accept(1.0 / design.window().slabs());
    }
  }

  private void write(Design design, int id, Arcs arcs, int arc, RowWriter<Row> writer) {
    Ellipsoid shape = design.shape();
    SatelliteFrame frame = new SatelliteFrame(shape);
    frame.enter(arcs, arc);
    List<Sensor> sensors = design.constellation().get(id).sensors();
    for (long micros = Window.samplesBefore(arcs.start(arc), stepMicros) * stepMicros;
        micros < arcs.end(arc);
        micros += stepMicros) {
      double u = frame.argument((double) micros);
      long time = design.window().utcMicros(micros);
      Ellipsoid.Geodetic below = shape.toGeodetic(frame.moveTo(u).position());
      if (sensors.isEmpty()) {
        writer.add(new Row(design.id(), id, null, time, below, null, null));
      }
      for (int k = 0; k < sensors.size(); k++) {
        Sensor sensor = sensors.get(k);
        writer.add(
            new Row(
                design.id(),
                id,
                k,
                time,
                below,
                SwathEdge.of(frame, u, sensor, sensor.left(), shape),
                SwathEdge.of(frame, u, sensor, sensor.right(), shape)));
      }
    }
  }
}
