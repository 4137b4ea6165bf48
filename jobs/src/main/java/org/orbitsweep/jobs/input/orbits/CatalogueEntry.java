package org.orbitsweep.jobs.input.orbits;

import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.orbitsweep.engine.orbit.OrbitDefinition;
import org.orbitsweep.jobs.input.SourceLine;
import org.orbitsweep.jobs.input.text.Selection;

/**
 * A satellite as a file lists it.
 *
 * @param place where its entry starts
 */
public record CatalogueEntry(
    String name, @Nullable Integer noradId, OrbitDefinition origin, SourceLine place)
    implements Serializable {
  /** Whether a selection names it, by its name or its catalogue number. */
  public boolean isIn(Selection selection) {
    return selection.matches(
        name, noradId == null ? List.of() : CatalogueNumber.spellings(noradId));
  }
}
