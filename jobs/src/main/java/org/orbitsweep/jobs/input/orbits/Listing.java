package org.orbitsweep.jobs.input.orbits;

import java.util.List;
import org.orbitsweep.engine.orbit.OrbitDefinition;
import org.orbitsweep.jobs.input.SourceLine;

/**
 * The satellites that one entry of a scenario takes from its file, which are all of one kind.
 *
 * @param named where the file is named
 * @param label the entry's own name, or empty
 */
public record Listing(List<CatalogueEntry> satellites, SourceLine named, String label) {
  Listing with(List<CatalogueEntry> others) {
    return new Listing(others, named, label);
  }

  boolean holds(Class<? extends OrbitDefinition> kind) {
    return !satellites.isEmpty() && kind.isInstance(satellites.get(0).origin());
  }
}
