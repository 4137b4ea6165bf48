/**
 * The numerical kernels, and the only package that imports the Vector API.
 *
 * <p>Each kernel has a vector form and a scalar twin that do the same operations in the same order,
 * so both give the same bits at any vector width, and no lane depends on its neighbours. {@link
 * org.orbitsweep.engine.simd.Kernels} picks one of the two.
 *
 * <p>A vector that is passed to or returned from a method of ours is boxed whenever the JIT
 * declines to inline that method. So every vector loop stands alone, and loops talk through rows of
 * one flat array.
 */
@NullMarked
package org.orbitsweep.engine.simd;

import org.jspecify.annotations.NullMarked;
