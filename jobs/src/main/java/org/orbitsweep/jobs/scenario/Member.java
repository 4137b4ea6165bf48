package org.orbitsweep.jobs.scenario;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import org.orbitsweep.engine.propagation.Satellite;

/**
 * A satellite of a design, with what the tables say of it.
 *
 * @param plane its plane in a Walker pattern
 * @param slot its place in that plane
 */
public record Member(
    Satellite satellite,
    String name,
    @Nullable Integer noradId,
    @Nullable Integer plane,
    @Nullable Integer slot)
    implements Serializable {}
