package org.orbitsweep.engine.propagation;

import java.io.Serializable;
import org.orbitsweep.engine.orbit.Origin;

/** A satellite to be flown. */
public record Satellite(Origin origin, Dynamics dynamics) implements Serializable {}
