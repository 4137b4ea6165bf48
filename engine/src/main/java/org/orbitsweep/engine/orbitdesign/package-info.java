/** The design of one orbit: sun-synchronous, repeating and frozen orbits, and the design sheet. */
@NullMarked
package org.orbitsweep.engine.orbitdesign;

import org.jspecify.annotations.NullMarked;
