package org.orbitsweep.engine.model;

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
public record SiteCatalogue(Sites sites, List<String> names, Map<Integer, Horizon> horizons) {
  public static final SiteCatalogue NONE =
      new SiteCatalogue(new Sites.Builder().build(), List.of(), Map.of());
}
