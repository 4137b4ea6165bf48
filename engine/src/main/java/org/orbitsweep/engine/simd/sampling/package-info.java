/**
 * Kernels for what a site sees at evenly spaced times, one time in each lane: the highest elevation
 * and the dilutions of precision.
 */
@NullMarked
package org.orbitsweep.engine.simd.sampling;

import org.jspecify.annotations.NullMarked;
