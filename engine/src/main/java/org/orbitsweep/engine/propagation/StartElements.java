package org.orbitsweep.engine.propagation;

import org.orbitsweep.engine.orbit.Elements;

/** A satellite's elements at the window's start, in the true equator and equinox of that time. */
public record StartElements(Elements elements, boolean mean) {}
