/** Choosing orbits and constellations: the orbit design sheet, and the Pareto front of a sweep. */
@NullMarked
package org.orbitsweep.engine.design;

import org.jspecify.annotations.NullMarked;
