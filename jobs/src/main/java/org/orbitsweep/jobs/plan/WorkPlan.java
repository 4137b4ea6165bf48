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
public record WorkPlan(List<int[]> tiles, List<Unit> units) implements Serializable {

  /** Takes the number of partitions that was asked for, or 0 to choose it. */
  public static WorkPlan of(Scenario scenario, int partitions, int cores) {
    return new Planner(scenario, partitions, cores).plan();
  }

  /** The tasks that search. */
  public int partitions() {
    return units.stream().mapToInt(unit -> unit.shuffled() ? unit.pieces().size() : 1).sum();
  }

  /**
   * The tiles of a piece. They are dealt in turn, so each block has its share of crowded latitudes.
   */
  public List<int[]> tilesOf(Piece piece) {
    return IntStream.iterate(
            piece.siteBlock(), tile -> tile < tiles.size(), tile -> tile + piece.siteBlocks())
        .mapToObj(tiles::get)
        .toList();
  }
}
