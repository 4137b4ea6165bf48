package org.orbitsweep.jobs.spark;

import java.util.List;
import org.orbitsweep.engine.coverage.Coverage;
import org.orbitsweep.engine.coverage.EdgeSorter;
import org.orbitsweep.engine.coverage.Sightings;
import org.orbitsweep.engine.coverage.TileStatistics;
import org.orbitsweep.engine.earth.Window;
import org.orbitsweep.jobs.scenario.Design;
import org.orbitsweep.jobs.scenario.Output;
import org.orbitsweep.jobs.tables.TableWriter;
import org.orbitsweep.jobs.tables.Tables;

/** Folds the sightings of one block of sites, and writes their coverage and elevation. */
final class Fold {
  private final Work work;
  private final List<int[]> tiles;
  private final List<TileStatistics> statistics;
  private final EdgeSorter sorter = new EdgeSorter();

  Fold(Work work, int siteBlock) {
    this.work = work;
    tiles = work.plan().tilesOf(siteBlock);
    Design design = work.design();
    statistics =
        tiles.stream()
            .map(ids -> new TileStatistics(ids.length, design.minSatellites(), design.window()))
            .toList();
  }

  /** Takes the sightings of all satellites over a tile. Slabs must come in order. */
  void add(int tile, Sightings sightings) {
    statistics.get(tile).add(sightings, sorter);
  }

  Outcome finish() {
    Design design = work.design();
    long samples = Window.samplesBefore(design.window().micros(), design.elevationStepMicros());
    TableWriter<Tables.CoverageRow> coverages = work.writer(Tables.COVERAGE);
    TableWriter<Tables.ElevationRow> elevations = work.writer(Tables.ELEVATION);
    Outcome outcome = new Outcome();
    for (int tile = 0; tile < tiles.size(); tile++) {
      for (int site = 0; site < tiles.get(tile).length; site++) {
        int id = tiles.get(tile)[site];
        Coverage coverage = statistics.get(tile).coverage(site);
        outcome.summary.add(coverage, work.sites().weight()[id]);
        if (work.wants(Output.COVERAGE)) {
          coverages.add(new Tables.CoverageRow(design.id(), id, coverage));
        }
        if (work.wants(Output.ELEVATION)) {
          elevations.add(
              new Tables.ElevationRow(
                  design.id(), id, statistics.get(tile).elevation(site), samples));
        }
      }
    }
    outcome.files.addAll(coverages.finish());
    outcome.files.addAll(elevations.finish());
    return outcome;
  }
}
