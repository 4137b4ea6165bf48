package org.orbitsweep.jobs.spark;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.orbitsweep.engine.access.HighestElevations;
import org.orbitsweep.engine.access.PassBuffer;
import org.orbitsweep.engine.access.PassSearch;
import org.orbitsweep.engine.access.SightSampler;
import org.orbitsweep.engine.access.Tile;
import org.orbitsweep.engine.coverage.Directions;
import org.orbitsweep.engine.coverage.Sightings;
import org.orbitsweep.engine.propagation.Fleet;
import org.orbitsweep.engine.propagation.Lifetime;
import org.orbitsweep.engine.propagation.StartElements;
import org.orbitsweep.jobs.plan.WorkSlice;
import org.orbitsweep.jobs.scenario.Design;
import org.orbitsweep.jobs.scenario.Output;
import org.orbitsweep.jobs.tables.OrbitTables;
import org.orbitsweep.jobs.tables.PassRows;
import org.orbitsweep.jobs.tables.TableWriter;
import org.orbitsweep.jobs.tables.TrackRow;

/** Searches one piece, a slab and a tile at a time, and writes its satellites and its passes. */
final class Search {
  private final Task task;
  private final WorkSlice piece;
  private final Design design;
  private final List<Tile> tiles;
  private final PassSearch survey;
  private final @Nullable PassRows rows;
  private final TableWriter<PassRows> passes;
  private final @Nullable HighestElevations elevations;
  private final @Nullable Directions directions;

  Search(Task task, WorkSlice piece) {
    this.task = task;
    this.piece = piece;
    design = task.design(piece);
    Fleet fleet = task.fleet(design, piece);
    if (piece.siteBlock() == 0) {
      writeSatellites(fleet);
    }
    tiles = task.tiles(design, piece);
    List<SightSampler> samplers = new ArrayList<>();
    elevations =
        design.wants(Output.ELEVATION)
            ? new HighestElevations(design.stepMicros(Output.ELEVATION))
            : null;
    directions = design.wants(Output.DOP) ? new Directions(design.stepMicros(Output.DOP)) : null;
    Stream.of(elevations, directions).filter(Objects::nonNull).forEach(samplers::add);
    if (design.wants(Output.TRACKS)) {
      samplers.add(new TrackWriter(design, piece.first(), task.writer(TrackRow.OF_SITES)));
    }
    PassSearch.Detail detail =
        new PassSearch.Detail(
            design.wants(Output.PASSES), design.conditions(piece.first()), samplers);
    survey = new PassSearch(fleet, tiles, task.world(design), detail, task.kernels);
    rows =
        design.wants(Output.PASSES)
            ? new PassRows(design, piece.first(), task.kernels.angles())
            : null;
    passes = task.passes();
  }

  private void writeSatellites(Fleet fleet) {
    TableWriter<OrbitTables.SatelliteRow> writer = task.writer(OrbitTables.SATELLITES);
    @Nullable StartElements[] elements = fleet.startElements();
    for (int k = 0; k < elements.length; k++) {
      int id = piece.first() + k;
      Lifetime lifetime = fleet.lifetime(k);
      writer.add(
          new OrbitTables.SatelliteRow(
              design.id(), id, design.members().get(id), lifetime, elements[k], design.window()));
      task.outcome.ended += lifetime.status() == Lifetime.EndStatus.OK ? 0 : 1;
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
    PassBuffer found = survey.next();
    Tile tile = tiles.get(survey.tile());
    if (rows != null) {
      rows.write(found, tile, passes);
    }
    task.step(piece, (long) tiles.size() * design.window().slabs());
    sightings.load(found, tile.size(), survey.slab(), design.window());
    if (elevations != null) {
      sightings.load(elevations);
    }
    if (directions != null) {
      sightings.load(directions);
    }
    return sightings;
  }

  int slab() {
    return survey.slab();
  }

  int tile() {
    return survey.tile();
  }
}
