package org.orbitsweep.jobs.spark;

import java.util.List;
import org.apache.spark.TaskContext;
import org.jspecify.annotations.Nullable;
import org.orbitsweep.engine.access.Passes;
import org.orbitsweep.engine.access.Survey;
import org.orbitsweep.engine.access.Tile;
import org.orbitsweep.engine.coverage.Sightings;
import org.orbitsweep.engine.propagation.Fleet;
import org.orbitsweep.engine.propagation.Lifetime;
import org.orbitsweep.engine.propagation.StartElements;
import org.orbitsweep.engine.simd.Kernels;
import org.orbitsweep.jobs.scenario.Design;
import org.orbitsweep.jobs.scenario.Output;
import org.orbitsweep.jobs.tables.PassRows;
import org.orbitsweep.jobs.tables.TableWriter;
import org.orbitsweep.jobs.tables.Tables;

/**
 * Searches one work unit, a slab and a tile at a time, and writes its satellites and its passes.
 */
final class Search {
  private final Work work;
  private final WorkUnit unit;
  private final Progress progress;
  private final Outcome outcome = new Outcome();
  private final List<Tile> tiles;
  private final Survey survey;
  private final PassRows rows;
  private final TableWriter<PassRows> passes;

  Search(Work work, WorkUnit unit, Progress progress) {
    this.work = work;
    this.unit = unit;
    this.progress = progress;
    Design design = work.design();
    Kernels kernels = Kernels.fastest();
    outcome.ran(kernels);
    Fleet fleet = new Fleet(work.satellites(unit.first(), unit.last()), work.world(), kernels);
    if (unit.siteBlock() == 0) {
      writeSatellites(fleet);
    }
    tiles =
        work.plan().tilesOf(unit.siteBlock()).stream()
            .map(ids -> new Tile(work.sites(), ids, design.shape(), design.maskDeg()))
            .toList();
    Survey.Detail detail =
        new Survey.Detail(
            work.wants(Output.PASSES),
            work.wants(Output.ELEVATION) ? design.elevationStepMicros() : 0);
    survey = new Survey(fleet, tiles, work.world(), detail, kernels);
    rows = new PassRows(design.id(), unit.first(), design.window(), kernels.angles());
    passes = work.writer(Tables.PASSES);
  }

  /** The steps that all units together report to the progress. */
  static long steps(Work work) {
    return (long) work.plan().tiles().size()
        * work.design().window().slabs()
        * work.plan().satellites();
  }

  private void writeSatellites(Fleet fleet) {
    Design design = work.design();
    TableWriter<Tables.SatelliteRow> writer = work.writer(Tables.SATELLITES);
    @Nullable StartElements[] elements = fleet.startElements();
    for (int k = 0; k < elements.length; k++) {
      int id = unit.first() + k;
      Lifetime lifetime = fleet.lifetime(k);
      writer.add(
          new Tables.SatelliteRow(
              design.id(), id, design.members().get(id), lifetime, elements[k], design.window()));
      outcome.ended += lifetime.fate() == Lifetime.Fate.OK ? 0 : 1;
      outcome.late += Double.isFinite(lifetime.from()) ? 1 : 0;
    }
    outcome.files.addAll(writer.finish());
  }

  boolean hasNext() {
    return survey.hasNext();
  }

  /** Searches the next slab and tile, and loads what it finds into {@code sightings}. */
  Sightings next(Sightings sightings) {
    TaskContext.get().killTaskIfInterrupted();
    Passes found = survey.next();
    Tile tile = tiles.get(survey.tile());
    if (work.wants(Output.PASSES)) {
      rows.write(found, tile, passes);
    }
    progress.add(unit.last() - unit.first());
    return sightings.load(survey, found, tile.size(), work.design().window());
  }

  int slab() {
    return survey.slab();
  }

  int tile() {
    return survey.tile();
  }

  Outcome finish() {
    outcome.files.addAll(passes.finish());
    return outcome;
  }
}
