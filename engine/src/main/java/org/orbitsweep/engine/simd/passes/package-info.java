/**
 * Kernels that find the rise, the culmination and the set of a pass. Each lane holds one site and
 * one arc.
 */
@NullMarked
package org.orbitsweep.engine.simd.passes;

import org.jspecify.annotations.NullMarked;
