package org.orbitsweep.jobs.plan;

import java.io.Serializable;
import java.util.List;
import java.util.stream.IntStream;
import org.orbitsweep.jobs.scenario.Scenario;

/**
 * How a scenario is cut into units of about equal cost. No row depends on it.
 *
 * @param tiles the site ids of each tile, which all designs share
 */
public record WorkPlan(List<int[]> tiles, List<WorkUnit> units) implements Serializable {

  /** Takes the number of partitions that was asked for, or 0 to choose it. */
  public static WorkPlan of(Scenario scenario, int partitions, int cores) {
    return new Planner(scenario, partitions, cores).plan();
  }

  /** The tasks that search. */
  public int partitions() {
    return units.stream().mapToInt(unit -> unit.shuffled() ? unit.pieces().size() : 1).sum();
  }

  /**
   * The tiles of a piece. They are dealt to and fro, so each block has its share of crowded
   * latitudes.
   */
  public List<int[]> tilesOf(WorkSlice piece) {
    int blocks = piece.siteBlocks();
    return IntStream.rangeClosed(0, tiles.size() / blocks)
        .map(
            round ->
                round * blocks
                    + (round % 2 == 0 ? piece.siteBlock() : blocks - 1 - piece.siteBlock()))
        .filter(tile -> tile < tiles.size())
        .mapToObj(tiles::get)
        .toList();
  }
}
