package org.orbitsweep.engine.analysis.separation;

import java.util.List;
import org.orbitsweep.engine.analysis.AnalysisContext;
import org.orbitsweep.engine.analysis.Cost;
import org.orbitsweep.engine.analysis.DesignCase;
import org.orbitsweep.engine.analysis.Findings;
import org.orbitsweep.engine.analysis.StandaloneAnalysis;
import org.orbitsweep.engine.analysis.Totals;
import org.orbitsweep.engine.analysis.Workload;
import org.orbitsweep.engine.earth.Window;
import org.orbitsweep.engine.model.Design;
import org.orbitsweep.engine.propagation.Arcs;
import org.orbitsweep.engine.propagation.Fleet;
import org.orbitsweep.engine.table.Column;
import org.orbitsweep.engine.table.ColumnType;
import org.orbitsweep.engine.table.Figure;
import org.orbitsweep.engine.table.Id;
import org.orbitsweep.engine.table.RowWriter;
import org.orbitsweep.engine.table.Table;
import org.orbitsweep.engine.table.Unit;

/** Gives each satellite's closest approach to any other, and the closest of them all. */
public record SeparationAnalysis() implements StandaloneAnalysis {
  public static final Figure MIN_SEPARATION =
      Figure.of(
              "min_separation_km",
              "Closest approach",
              Unit.KILOMETRES,
              "the least distance between any two satellites. Null if no two fly at one time")
          .gatheredBy(Figure.Gathering.LEAST)
          .higherIsBetter();

  // For each satellite and step: every task sorts all into a tree, and searches it for its own.
  private static final double SECONDS_TO_SORT = 0.6e-6;
  private static final double SECONDS_TO_SEARCH = 1.6e-6;
  private static final double BYTES_PER_PIECE = 500;

  private record Row(int design, int satellite, double distance, long unixMicros, long other) {}

  private static final Table<Row> TABLE =
      new Table<>(
          "separation",
          List.of(
              Column.id(Id.DESIGN, Row::design),
              Column.id(Id.SATELLITE, Row::satellite),
              Column.<Row>real(
                      "distance_km",
                      "its least distance from any other satellite. Null if it never flies with one",
                      row -> row.distance() / 1e3)
                  .orNull(),
              Column.time("time", "when it is that close", Row::unixMicros).orNull(),
              Column.integer(
                      "other_satellite_id",
                      ColumnType.INT,
                      "the satellite that it is close to",
                      Row::other)
                  .orNull()));

  /** The least distance among some satellites, in metres. */
  private static final class LeastDistance implements Totals {
    private double distance = Double.POSITIVE_INFINITY;

    @Override
    public void add(Totals other) {
      distance = Math.min(distance, ((LeastDistance) other).distance);
    }

    @Override
    public void conclude(DesignCase designCase, Findings findings) {
      findings.whole().put(MIN_SEPARATION, Double.isFinite(distance) ? distance / 1e3 : Double.NaN);
    }
  }

  @Override
  public List<Table<?>> tables() {
    return List.of(TABLE);
  }

  @Override
  public List<Figure> figures() {
    return List.of(MIN_SEPARATION);
  }

  @Override
  public Cost cost(Workload workload) {
    int satellites = workload.satellites();
    double slabs = (double) workload.design().window().micros() / Window.SLAB_MICROS;
    double pieces = slabs * ClosestApproaches.stepsPerSlab(satellites) * satellites;
    return Cost.ofSeconds(pieces * SECONDS_TO_SEARCH)
        .plusSetup(workload.propagationSeconds() + pieces * SECONDS_TO_SORT)
        .plusHeap(satellites * BYTES_PER_PIECE)
        .plusRows(satellites);
  }

  @Override
  public int items(Design design) {
    return design.constellation().size();
  }

  @Override
  public void run(AnalysisContext context, int first, int end) {
    Design design = context.design();
    Window window = design.window();
    int size = design.constellation().size();
    ClosestApproaches approaches =
        new ClosestApproaches(size, satellite -> design.everServes(satellite), first, end);
    Fleet fleet = context.fleet(0, size);
    Arcs arcs = new Arcs();
    for (int slab = 0; slab < window.slabs(); slab++) {
      fleet.fill(slab, arcs);
      approaches.search(arcs, window.slabStart(slab), window.slabEnd(slab));
      context.progress().accept(1.0 / window.slabs());
    }

    RowWriter<Row> writer = context.writer(TABLE);
    LeastDistance least = new LeastDistance();
    for (int satellite = first; satellite < end; satellite++) {
      ClosestApproaches.Approach closest = approaches.of(satellite);
      if (closest == null) {
        writer.add(
            new Row(design.id(), satellite, Double.NaN, Column.NO_INTEGER, Column.NO_INTEGER));
      } else {
        writer.add(
            new Row(
                design.id(),
                satellite,
                closest.distance(),
                window.utcMicros(closest.time()),
                closest.other()));
        least.distance = Math.min(least.distance, closest.distance());
      }
    }
    context.totals().accept(least);
  }
}
