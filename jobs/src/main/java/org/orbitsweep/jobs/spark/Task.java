package org.orbitsweep.jobs.spark;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.orbitsweep.engine.access.Tile;
import org.orbitsweep.engine.coverage.EdgeSorter;
import org.orbitsweep.engine.coverage.Sightings;
import org.orbitsweep.engine.earth.Environment;
import org.orbitsweep.engine.model.SatelliteDefinition;
import org.orbitsweep.engine.propagation.Fleet;
import org.orbitsweep.engine.simd.Kernels;
import org.orbitsweep.jobs.plan.WorkSlice;
import org.orbitsweep.jobs.plan.WorkUnit;
import org.orbitsweep.jobs.scenario.Design;
import org.orbitsweep.jobs.tables.PassRows;
import org.orbitsweep.jobs.tables.Table;
import org.orbitsweep.jobs.tables.TableWriter;

/** The writers, the scratch and the outcome that the pieces of one attempt share. */
final class Task {
  final Kernels kernels = Kernels.fastest();
  final EdgeSorter sorter = new EdgeSorter();
  final TaskResult outcome = new TaskResult();

  private final Work work;
  private final Attempt attempt;
  private final Map<String, TableWriter<?>> writers = new LinkedHashMap<>();

  private Object tilesKey = "";
  private List<Tile> tiles = List.of();

  Task(Work work, Attempt attempt) {
    this.work = work;
    this.attempt = attempt;
    outcome.ran(kernels);
  }

  /** Does the pieces of a unit that needs no shuffle. */
  TaskResult run(WorkUnit unit) {
    Sightings sightings = new Sightings();
    for (WorkSlice piece : unit.pieces()) {
      switch (piece.kind()) {
        case SEARCH -> {
          Search search = new Search(this, piece);
          Fold fold = new Fold(this, piece, search.design());
          while (search.hasNext()) {
            search.next(sightings);
            fold.add(search.tile(), sightings);
          }
          fold.finish();
        }
        case ORBITS -> new Orbits(this, piece).write();
        case ENSEMBLE -> Ensembles.search(this, piece);
      }
    }
    return finish();
  }

  Design design(WorkSlice piece) {
    return work.designs().get(piece.design());
  }

  Environment world(Design design) {
    return work.designs().world(design);
  }

  Fleet fleet(Design design, WorkSlice piece) {
    return new Fleet(
        design.members().subList(piece.first(), piece.last()).stream()
            .map(SatelliteDefinition::satellite)
            .toList(),
        world(design),
        kernels);
  }

  /** The tiles of a piece, which the next design of a sweep can usually use again. */
  List<Tile> tiles(Design design, WorkSlice piece) {
    Object key =
        List.of(
            design.sites(),
            design.shape(),
            design.maskDeg(),
            piece.siteBlock(),
            piece.siteBlocks());
    if (!key.equals(tilesKey)) {
      tiles =
          work.plan().tilesOf(piece).stream()
              .map(ids -> new Tile(design.sites(), ids, design.shape(), design.maskDeg()))
              .toList();
      tilesKey = key;
    }
    return tiles;
  }

  @SuppressWarnings("unchecked") // A table's name fixes the type of its rows.
  <B> TableWriter<B> writer(Table<B> table) {
    return (TableWriter<B>) writers.computeIfAbsent(table.name(), name -> attempt.open(table));
  }

  TableWriter<PassRows> passes() {
    return writer(PassRows.table(work.hasSensors()));
  }

  /** Reports one of a piece's equal steps, and ends here if the task has been cancelled. */
  void step(WorkSlice piece, long steps) {
    attempt.advance(piece.seconds() / steps);
  }

  /** Completes the files. */
  TaskResult finish() {
    writers.values().forEach(writer -> outcome.files.addAll(writer.finish()));
    return outcome;
  }
}
