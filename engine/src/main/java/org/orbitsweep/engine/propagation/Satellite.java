package org.orbitsweep.engine.propagation;

import java.io.Serializable;
import org.orbitsweep.engine.orbit.OrbitDefinition;

/** A satellite to be propagated: its orbit at an epoch, and the model that moves it from there. */
public record Satellite(OrbitDefinition origin, Dynamics dynamics) implements Serializable {}
