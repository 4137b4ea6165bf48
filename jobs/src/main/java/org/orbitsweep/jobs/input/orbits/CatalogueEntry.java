package org.orbitsweep.jobs.input.orbits;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import org.orbitsweep.engine.orbit.Origin;
import org.orbitsweep.jobs.input.SourceLine;

/**
 * A satellite as a file lists it.
 *
 * @param place where its entry starts
 */
public record CatalogueEntry(
    String name, @Nullable Integer noradId, Origin origin, SourceLine place)
    implements Serializable {}
