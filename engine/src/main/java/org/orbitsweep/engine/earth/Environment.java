package org.orbitsweep.engine.earth;

import java.io.Serializable;

/**
 * What all satellites and sites of a simulation share: its span of time, and the Earth's ellipsoid
 * and rotation.
 */
public record Environment(Window window, Ellipsoid shape, EarthRotation rotation)
    implements Serializable {}
