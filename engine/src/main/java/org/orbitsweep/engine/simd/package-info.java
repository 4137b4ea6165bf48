/**
 * The numerical kernels, with a subpackage for each subject. No other package imports the Vector
 * API.
 *
 * <p>Each kernel has a vector form and a scalar twin. They do the same operations in the same
 * order, so both give the same bits at any vector width, and no lane depends on its neighbours.
 * {@link org.orbitsweep.engine.simd.Kernels} picks one of the two forms for all kernels.
 *
 * <p>Most kernels state their formulas once, and the build derives both forms, as {@link
 * org.orbitsweep.engine.simd.formula} describes. The kernels of footprints, samples and paths have
 * both forms written by hand, because their vector forms arrange the work differently.
 *
 * <p>The JIT boxes a vector that passes into or out of a method which it does not inline. So no
 * vector form passes vectors to methods. Its loops exchange values through <i>rows</i>: stretches
 * of one flat array, with an element for each lane.
 */
@NullMarked
package org.orbitsweep.engine.simd;

import org.jspecify.annotations.NullMarked;
