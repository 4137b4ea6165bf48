package org.orbitsweep.jobs.scenario;

import java.util.List;
import java.util.Map;
import org.orbitsweep.engine.model.Design;
import org.orbitsweep.engine.study.DesignSpace;
import org.orbitsweep.engine.study.Goals;
import org.orbitsweep.engine.study.Study;
import org.orbitsweep.engine.table.Figure;
import org.orbitsweep.engine.table.Table;
import org.orbitsweep.jobs.scenario.grid.GridOutline;

/**
 * A scenario that has passed every check, and has a design that can exist.
 *
 * @param first the first such design. The sites and stations of all are in the same places
 * @param isFrontOnly whether designs are pruned
 * @param figures the figures of its summary
 * @param tables what any design writes, with the tables of sites and stations
 * @param resolved the scenario with its defaults filled in
 * @param inputHashes the SHA-256 of each file that was read, by the name that it was given
 * @param grids by the id of their first site
 */
public record Scenario(
    Designs designs,
    DesignSpace space,
    Goals goals,
    Study study,
    Design first,
    boolean isFrontOnly,
    List<Figure> figures,
    List<Table<?>> tables,
    Map<String, Object> resolved,
    Map<String, String> inputHashes,
    Map<Integer, GridOutline> grids,
    List<String> warnings) {

  public boolean isSweep() {
    return !space.variables().isEmpty();
  }

  /** For each grid in a region, a line that names the features that were selected. */
  public List<String> describeRegions() {
    return grids.values().stream().flatMap(grid -> grid.describeRegion().stream()).toList();
  }
}
