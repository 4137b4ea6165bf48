package org.orbitsweep.jobs.spark;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.orbitsweep.engine.access.Passes;
import org.orbitsweep.engine.access.Survey;
import org.orbitsweep.engine.access.Tile;
import org.orbitsweep.engine.coverage.Sightings;
import org.orbitsweep.engine.propagation.Fleet;
import org.orbitsweep.engine.propagation.Lifetime;
import org.orbitsweep.engine.propagation.StartElements;
import org.orbitsweep.jobs.plan.Piece;
import org.orbitsweep.jobs.scenario.Design;
import org.orbitsweep.jobs.scenario.Output;
import org.orbitsweep.jobs.tables.PassRows;
import org.orbitsweep.jobs.tables.TableWriter;
import org.orbitsweep.jobs.tables.Tables;

/** Searches one piece, a slab and a tile at a time, and writes its satellites and its passes. */
final class Search {
  private final Task task;
  private final Piece piece;
  private final Design design;
  private final List<Tile> tiles;
  private final Survey survey;
  private final @Nullable PassRows rows;

  Search(Task task, Piece piece) {
    this.task = task;
    this.piece = piece;
    design = task.design(piece);
    Fleet fleet = task.fleet(design, piece);
    if (piece.siteBlock() == 0) {
      writeSatellites(fleet);
    }
    tiles = task.tiles(design, piece);
    Survey.Detail detail =
        new Survey.Detail(
            design.wants(Output.PASSES),
            design.wants(Output.ELEVATION) ? design.stepMicros(Output.ELEVATION) : 0);
    survey = new Survey(fleet, tiles, task.world(design), detail, task.kernels);
    rows =
        design.wants(Output.PASSES)
            ? new PassRows(design.id(), piece.first(), design.window(), task.kernels.angles())
            : null;
  }

  private void writeSatellites(Fleet fleet) {
    TableWriter<Tables.SatelliteRow> writer = task.writer(Tables.SATELLITES);
    @Nullable StartElements[] elements = fleet.startElements();
    for (int k = 0; k < elements.length; k++) {
      int id = piece.first() + k;
      Lifetime lifetime = fleet.lifetime(k);
      writer.add(
          new Tables.SatelliteRow(
              design.id(), id, design.members().get(id), lifetime, elements[k], design.window()));
      task.outcome.ended += lifetime.fate() == Lifetime.Fate.OK ? 0 : 1;
      task.outcome.late += Double.isFinite(lifetime.from()) ? 1 : 0;
    }
  }

  Design design() {
    return design;
  }

  boolean hasNext() {
    return survey.hasNext();
  }

  /** Searches the next slab and tile, and loads what it finds into {@code sightings}. */
  Sightings next(Sightings sightings) {
    Passes found = survey.next();
    Tile tile = tiles.get(survey.tile());
    if (rows != null) {
      rows.write(found, tile, task.writer(Tables.PASSES));
    }
    task.step(piece, (long) tiles.size() * design.window().slabs());
    return sightings.load(survey, found, tile.size(), design.window());
  }

  int slab() {
    return survey.slab();
  }

  int tile() {
    return survey.tile();
  }
}
