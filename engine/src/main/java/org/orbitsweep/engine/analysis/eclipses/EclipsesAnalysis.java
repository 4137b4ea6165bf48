package org.orbitsweep.engine.analysis.eclipses;

import java.util.List;
import org.orbitsweep.engine.analysis.AnalysisContext;
import org.orbitsweep.engine.analysis.Cost;
import org.orbitsweep.engine.analysis.StandaloneAnalysis;
import org.orbitsweep.engine.analysis.Workload;
import org.orbitsweep.engine.earth.Window;
import org.orbitsweep.engine.model.Design;
import org.orbitsweep.engine.propagation.Arcs;
import org.orbitsweep.engine.propagation.Fleet;
import org.orbitsweep.engine.table.Column;
import org.orbitsweep.engine.table.Id;
import org.orbitsweep.engine.table.RowWriter;
import org.orbitsweep.engine.table.Table;
import org.orbitsweep.engine.visibility.Eclipses;

/** Writes a row for each interval in which a satellite does not see the Sun's centre. */
public record EclipsesAnalysis() implements StandaloneAnalysis {
  private static final double SECONDS_PER_ARC = 400e-9;

  private record Row(int design, int satellite, Eclipses.Eclipse eclipse, Window window) {}

  private static final Table<Row> TABLE =
      new Table<>(
          "eclipses",
          List.of(
              Column.id(Id.DESIGN, Row::design),
              Column.id(Id.SATELLITE, Row::satellite),
              Column.time(
                  "start_time",
                  "when it enters the shadow",
                  row -> row.window().utcMicros(row.eclipse().start())),
              Column.time(
                  "end_time",
                  "when it leaves it",
                  row -> row.window().utcMicros(row.eclipse().end())),
              Column.real(
                  "duration_s",
                  "the time between the two",
                  row -> (row.eclipse().end() - row.eclipse().start()) / 1e6),
              Column.flag(
                  "start_clipped",
                  "it was under way at the window's start",
                  row -> row.eclipse().start() == 0),
              Column.flag(
                  "end_clipped",
                  "it was under way at the window's end",
                  row -> row.eclipse().end() == row.window().micros()),
              Column.real(
                  "beta_deg",
                  "the Sun's angle to the orbit's plane at the start",
                  row -> Math.toDegrees(row.eclipse().beta()))));

  @Override
  public List<Table<?>> tables() {
    return List.of(TABLE);
  }

  @Override
  public Cost cost(Workload workload) {
    return Cost.ofSeconds(
            workload.propagationSeconds() + workload.geometry().arcs() * SECONDS_PER_ARC)
        .plusRows((double) workload.satellites() * workload.design().window().slabs());
  }

  @Override
  public int items(Design design) {
    return design.constellation().size();
  }

  @Override
  public void run(AnalysisContext context, int first, int end) {
    Design design = context.design();
    RowWriter<Row> writer = context.writer(TABLE);
    Eclipses eclipses =
        new Eclipses(
            context.environment(),
            eclipse -> {
              if (design.everServes(first + eclipse.satellite())) {
                writer.add(
                    new Row(design.id(), first + eclipse.satellite(), eclipse, design.window()));
              }
            });
    Fleet fleet = context.fleet(first, end);
    Arcs arcs = new Arcs();
    for (int slab = 0; slab < design.window().slabs(); slab++) {
      fleet.fill(slab, arcs);
      eclipses.search(arcs);
      context.progress().accept(1.0 / design.window().slabs());
    }
    eclipses.finish();
  }
}
