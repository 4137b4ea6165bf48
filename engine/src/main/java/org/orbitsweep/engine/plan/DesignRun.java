package org.orbitsweep.engine.plan;

import java.util.Map;
import org.orbitsweep.engine.analysis.DesignCase;
import org.orbitsweep.engine.analysis.Totals;

/**
 * A design while a task works on it, with the totals that its analyses have reported by their
 * index.
 */
record DesignRun(Candidate candidate, DesignCase designCase, Map<Integer, Totals> totals) {}
