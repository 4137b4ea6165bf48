package org.orbitsweep.engine.propagation;

import org.orbitsweep.engine.orbit.KeplerianElements;

/** A satellite's elements at the window's start, in the true equator and equinox of that time. */
public record StartElements(KeplerianElements elements, boolean mean) {}
