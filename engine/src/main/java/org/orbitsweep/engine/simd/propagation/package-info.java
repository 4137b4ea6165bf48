/**
 * Kernels that move satellites, one in each lane: Kepler's equation, SGP4, and RK4 with its forces.
 */
@NullMarked
package org.orbitsweep.engine.simd.propagation;

import org.jspecify.annotations.NullMarked;
