package org.orbitsweep.jobs.input;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import org.orbitsweep.engine.orbit.Origin;

/**
 * A satellite as a file lists it.
 *
 * @param place where its entry starts
 */
public record CatalogueEntry(String name, @Nullable Integer noradId, Origin origin, Place place)
    implements Serializable {}
