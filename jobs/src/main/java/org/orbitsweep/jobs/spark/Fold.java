package org.orbitsweep.jobs.spark;

import java.util.List;
import org.orbitsweep.engine.access.Tile;
import org.orbitsweep.engine.coverage.Coverage;
import org.orbitsweep.engine.coverage.Sightings;
import org.orbitsweep.engine.coverage.Summary;
import org.orbitsweep.engine.coverage.TileStatistics;
import org.orbitsweep.jobs.plan.WorkSlice;
import org.orbitsweep.jobs.scenario.CoverageFigures;
import org.orbitsweep.jobs.scenario.Design;
import org.orbitsweep.jobs.scenario.Output;
import org.orbitsweep.jobs.tables.SiteTables;

/** Folds the sightings of one block of sites, and writes their statistics. */
final class Fold {
  private final Task task;
  private final WorkSlice piece;
  private final Design design;
  private final List<Tile> tiles;
  private final List<TileStatistics> statistics;

  Fold(Task task, WorkSlice piece, Design design) {
    this.task = task;
    this.piece = piece;
    this.design = design;
    tiles = task.tiles(design, piece);
    statistics =
        tiles.stream()
            .map(
                tile ->
                    new TileStatistics(
                        tile.size(),
                        design.minSatellites(),
                        design.window(),
                        task.kernels.angles()))
            .toList();
  }

  /** Takes the sightings of all satellites over a tile. Slabs must come in order. */
  void add(int tile, Sightings sightings) {
    statistics.get(tile).add(sightings, task.sorter);
  }

  void finish() {
    Summary summary = new Summary();
    for (int tile = 0; tile < tiles.size(); tile++) {
      for (int site = 0; site < tiles.get(tile).size(); site++) {
        int id = tiles.get(tile).siteId(site);
        Coverage coverage = statistics.get(tile).coverage(site);
        summary.add(coverage, design.sites().weight()[id]);
        if (design.wants(Output.COVERAGE)) {
          task.writer(SiteTables.COVERAGE)
              .add(new SiteTables.CoverageRow(design.id(), id, coverage));
        }
        if (design.wants(Output.DOP)) {
          task.writer(SiteTables.DOP)
              .add(
                  new SiteTables.DopRow(
                      design.id(), id, statistics.get(tile).dop(site), design.samples(Output.DOP)));
        }
        if (design.wants(Output.ELEVATION)) {
          task.writer(SiteTables.ELEVATION)
              .add(
                  new SiteTables.ElevationRow(
                      design.id(),
                      id,
                      statistics.get(tile).elevation(site),
                      design.samples(Output.ELEVATION)));
        }
      }
    }
    if (piece.siteBlocks() == 1) {
      task.outcome.figures.put(design.id(), CoverageFigures.of(design, summary));
    } else {
      task.outcome.addPartial(design.id(), summary);
    }
  }
}
