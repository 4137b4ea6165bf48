package org.orbitsweep.jobs.scenario;

import java.util.List;
import org.orbitsweep.engine.access.Sites;

/**
 * The sites of a design.
 *
 * @param names by id, with "" for a site that has none
 */
public record Ground(Sites sites, List<String> names) {}
