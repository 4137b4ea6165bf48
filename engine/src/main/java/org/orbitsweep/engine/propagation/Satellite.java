package org.orbitsweep.engine.propagation;

import java.io.Serializable;
import org.orbitsweep.engine.orbit.OrbitDefinition;

/** A satellite to be flown. */
public record Satellite(OrbitDefinition origin, Dynamics dynamics) implements Serializable {}
