/** When each observation reaches the ground, and the output {@code delivery}. */
@NullMarked
package org.orbitsweep.engine.analysis.delivery;

import org.jspecify.annotations.NullMarked;
