package org.orbitsweep.jobs.input;

import java.io.Serializable;
import org.orbitsweep.engine.orbit.Origin;

/** An element set, with the object's name and catalogue number. */
public record CatalogueEntry(String name, int noradId, Origin.ElementSet elements)
    implements Serializable {}
