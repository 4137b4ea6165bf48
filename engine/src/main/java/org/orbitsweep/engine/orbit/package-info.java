/** Orbits as values: states, elements, element sets and constellation patterns. SI and radians. */
@NullMarked
package org.orbitsweep.engine.orbit;

import org.jspecify.annotations.NullMarked;
