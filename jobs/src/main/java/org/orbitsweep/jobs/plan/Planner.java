package org.orbitsweep.jobs.plan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.orbitsweep.engine.access.Sites;
import org.orbitsweep.engine.access.Tiling;
import org.orbitsweep.jobs.scenario.Output;
import org.orbitsweep.jobs.scenario.Scenario;

/** Splits the large designs of a scenario, and packs the small ones together. */
final class Planner {
  /** A unit with less work than this, in seconds, costs more to start than it saves. */
  private static final double SHORTEST_UNIT = 0.2;

  /** No more than this is lost when a task or a run dies. */
  private static final double LONGEST_UNIT = 30;

  // The statistics of a block of sites are held in memory, and a histogram takes 4 kB a site.
  private static final int MOST_SITES = 65_536;
  private static final int MOST_SITES_WITH_ELEVATION = 8192;
  private static final int MOST_SATELLITES = 100_000;

  // A block needs several tiles to have its share of each latitude, but small ones are slow to
  // search.
  private static final int EVEN_TILES = 8;
  private static final int SMALLEST_TILE = 32;

  private final Scenario scenario;
  private final int sites;
  private final int cores;
  private final Map<Integer, Cost> costs = new LinkedHashMap<>();
  private final double unitSeconds;

  private final List<WorkUnit> units = new ArrayList<>();
  private List<WorkSlice> packed = new ArrayList<>();
  private double packedSeconds;
  private int mostSiteBlocks = 1;

  Planner(Scenario scenario, int partitions, int cores) {
    this.scenario = scenario;
    this.cores = cores;
    sites = scenario.first().sites().size();
    scenario.possible().forEach(id -> costs.put(id, Cost.of(scenario.designs().get(id))));
    double seconds = costs.values().stream().mapToDouble(Cost::seconds).sum();
    double rounds = Math.max(costs.size() > 1 ? 4 : 2, Math.ceil(seconds / LONGEST_UNIT / cores));
    unitSeconds =
        seconds
            / (partitions > 0
                ? partitions
                : Math.ceil(Math.min(seconds / SHORTEST_UNIT, cores * rounds)));
  }

  WorkPlan plan() {
    costs.forEach(
        (id, cost) -> {
          if (scenario.isEnsemble()) {
            splitAndPack(WorkSlice.Kind.ENSEMBLE, id, cost.parts(), cost.seconds());
          } else {
            planSearch(id, cost);
          }
          if (cost.orbits() > 0) {
            splitAndPack(WorkSlice.Kind.ORBITS, id, cost.parts(), cost.orbits());
          }
        });
    closeUnit();
    return new WorkPlan(tiles(), units);
  }

  /** From the equator to the poles, since the latitude decides how many passes a site has. */
  private List<int[]> tiles() {
    Sites all = scenario.first().sites();
    // With many units for each core, Spark evens out the work by itself.
    int forEvenness =
        mostSiteBlocks == 1 || units.size() > 4 * cores
            ? 1
            : Math.min(EVEN_TILES, sites / mostSiteBlocks / SMALLEST_TILE);
    int inBlock = Math.max(forEvenness, divideUp(sites, mostSiteBlocks * Tiling.LARGEST));
    List<int[]> tiles = new ArrayList<>(Tiling.of(all, Math.min(mostSiteBlocks * inBlock, sites)));
    tiles.sort(Comparator.comparingDouble(tile -> meanLatitude(tile, all)));
    return tiles;
  }

  private static double meanLatitude(int[] tile, Sites sites) {
    double sum = 0;
    for (int site : tile) {
      sum += Math.abs(sites.latDeg()[site]);
    }
    return sum / tile.length;
  }

  private void planSearch(int design, Cost cost) {
    double seconds = cost.propagation() + cost.search();
    int parts = parts(seconds);
    // Every block of sites propagates again, and blocks of satellites need a shuffle.
    double affordable = Math.max(cost.search() / 2, SHORTEST_UNIT) / cost.propagation();
    int most =
        scenario.outputs().contains(Output.ELEVATION) ? MOST_SITES_WITH_ELEVATION : MOST_SITES;
    int wanted = (int) Math.min(parts, affordable >= parts ? parts : affordable / 2);
    int siteBlocks = Math.max(Math.max(1, Math.min(wanted, sites)), divideUp(sites, most));
    int blocks =
        Math.min(
            cost.parts(), Math.max(parts / siteBlocks, divideUp(cost.parts(), MOST_SATELLITES)));
    mostSiteBlocks = Math.max(mostSiteBlocks, siteBlocks);
    for (int siteBlock = 0; siteBlock < siteBlocks; siteBlock++) {
      List<WorkSlice> pieces =
          split(
              new WorkSlice(
                  WorkSlice.Kind.SEARCH,
                  design,
                  siteBlock,
                  siteBlocks,
                  0,
                  cost.parts(),
                  seconds / siteBlocks),
              blocks);
      if (parts == 1 && siteBlocks == 1 && blocks == 1) {
        pack(pieces.get(0));
      } else {
        units.add(new WorkUnit(units.size(), pieces, blocks > 1));
      }
    }
  }

  private void splitAndPack(WorkSlice.Kind kind, int design, int count, double seconds) {
    int blocks = Math.min(count, Math.max(parts(seconds), divideUp(count, MOST_SATELLITES)));
    split(new WorkSlice(kind, design, 0, 1, 0, count, seconds), blocks).forEach(this::pack);
  }

  private int parts(double seconds) {
    return (int) Math.max(1, Math.round(seconds / unitSeconds));
  }

  private static List<WorkSlice> split(WorkSlice whole, int blocks) {
    IntUnaryOperator border = block -> (int) ((long) block * whole.last() / blocks);
    return IntStream.range(0, blocks)
        .mapToObj(
            k ->
                new WorkSlice(
                    whole.kind(),
                    whole.design(),
                    whole.siteBlock(),
                    whole.siteBlocks(),
                    border.applyAsInt(k),
                    border.applyAsInt(k + 1),
                    whole.seconds() / blocks))
        .toList();
  }

  /** Adds a piece to the open unit. What a unit is over or under is made up for by the next. */
  private void pack(WorkSlice piece) {
    if (packedSeconds + piece.seconds() / 2 > unitSeconds && !packed.isEmpty()) {
      closeUnit();
      packedSeconds -= unitSeconds;
    }
    packed.add(piece);
    packedSeconds += piece.seconds();
  }

  private void closeUnit() {
    if (!packed.isEmpty()) {
      units.add(new WorkUnit(units.size(), packed, false));
      packed = new ArrayList<>();
    }
  }

  private static int divideUp(int count, int by) {
    return (count + by - 1) / by;
  }
}
