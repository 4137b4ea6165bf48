package org.orbitsweep.engine.earth;

import java.io.Serializable;

/** What all satellites and sites of a simulation share. */
public record Environment(Window window, Ellipsoid shape, EarthRotation rotation)
    implements Serializable {}
