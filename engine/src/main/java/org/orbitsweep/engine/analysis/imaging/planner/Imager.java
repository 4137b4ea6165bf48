package org.orbitsweep.engine.analysis.imaging.planner;

import java.util.List;
import org.orbitsweep.engine.model.Agility;

/**
 * A satellite as the planner sees it.
 *
 * @param reservoirs its battery and its recorder, where it has them
 */
public record Imager(
    Agility agility, SatellitePath path, Chances chances, List<Reservoir> reservoirs) {}
