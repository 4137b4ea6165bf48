package org.orbitsweep.jobs.scenario;

import java.util.List;
import java.util.Map;
import org.orbitsweep.engine.access.Sites;
import org.orbitsweep.engine.visibility.Horizon;

/**
 * The sites of a design.
 *
 * @param names by id, with "" for a site that has none
 * @param horizons by id, for the sites that have one
 */
public record Ground(Sites sites, List<String> names, Map<Integer, Horizon> horizons) {
  static final Ground NONE = new Ground(new Sites.Builder().build(), List.of(), Map.of());
}
