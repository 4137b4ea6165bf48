package org.orbitsweep.jobs.spark;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.orbitsweep.engine.access.Tiling;
import org.orbitsweep.jobs.scenario.Output;
import org.orbitsweep.jobs.scenario.Scenario;

/**
 * How a design is cut into units of about equal cost. No row depends on it.
 *
 * <p>Tiles are dealt to the blocks of sites in turn, so each block gets its share of the latitudes
 * where passes crowd.
 */
record WorkPlan(List<int[]> tiles, int siteBlocks, int satelliteBlocks, int satellites)
    implements Serializable {

  /** A unit with less work than this, in seconds, costs more to start than it saves. */
  private static final double SHORTEST_UNIT = 0.2;

  private static final double LONGEST_UNIT = 120;

  // The statistics of a block of sites are held in memory, and a histogram takes 4 kB a site.
  private static final int MOST_SITES = 65_536;
  private static final int MOST_SITES_WITH_ELEVATION = 8192;
  private static final int MOST_SATELLITES = 100_000;

  /** Takes the number of partitions that was asked for, or 0 to choose it. */
  static WorkPlan of(Scenario scenario, int partitions, int cores) {
    int sites = scenario.sites().size();
    int satellites = scenario.design().members().size();
    Cost cost = Cost.of(scenario.design(), sites);
    double seconds = cost.propagation() + cost.search();
    int units =
        partitions > 0
            ? partitions
            : (int)
                Math.ceil(
                    Math.min(
                        seconds / SHORTEST_UNIT,
                        cores * Math.max(2, Math.ceil(seconds / LONGEST_UNIT / cores))));
    // Every block of sites propagates again, and blocks of satellites need a shuffle.
    double affordable = Math.max(cost.search() / 2, SHORTEST_UNIT) / cost.propagation();
    int most =
        scenario.outputs().contains(Output.ELEVATION) ? MOST_SITES_WITH_ELEVATION : MOST_SITES;
    int siteBlocks = (int) Math.min(units, affordable >= units ? units : affordable / 2);
    siteBlocks = Math.max(Math.max(1, Math.min(siteBlocks, sites)), divideUp(sites, most));
    int satelliteBlocks =
        Math.min(satellites, Math.max(units / siteBlocks, divideUp(satellites, MOST_SATELLITES)));
    int tiles = siteBlocks * divideUp(sites, siteBlocks * Tiling.LARGEST);
    return new WorkPlan(
        Tiling.of(scenario.sites(), Math.min(tiles, sites)),
        siteBlocks,
        satelliteBlocks,
        satellites);
  }

  List<WorkUnit> units() {
    return units(siteBlocks, satelliteBlocks);
  }

  /** As many units, or fewer, for work that needs no sites. */
  List<WorkUnit> unitsOfSatellites() {
    return units(1, Math.min(satellites, siteBlocks * satelliteBlocks));
  }

  private List<WorkUnit> units(int ofSites, int ofSatellites) {
    List<WorkUnit> units = new ArrayList<>();
    for (long block = 0; block < ofSatellites; block++) {
      for (int siteBlock = 0; siteBlock < ofSites; siteBlock++) {
        units.add(
            new WorkUnit(
                siteBlock,
                (int) (block * satellites / ofSatellites),
                (int) ((block + 1) * satellites / ofSatellites)));
      }
    }
    return units;
  }

  /** The site ids of each tile of a block. */
  List<int[]> tilesOf(int siteBlock) {
    return IntStream.iterate(siteBlock, tile -> tile < tiles.size(), tile -> tile + siteBlocks)
        .mapToObj(tiles::get)
        .toList();
  }

  private static int divideUp(int count, int by) {
    return (count + by - 1) / by;
  }
}
