/**
 * Derives the vector and the scalar form of each kernel from its formulas. Maven runs {@link
 * org.orbitsweep.generator.TwinGenerator} before it compiles the engine, and ships none of this
 * package. The package {@code engine.simd.formula} says what a formula may contain.
 *
 * <p>The generator is a partial evaluator over the JDK compiler's syntax trees. It carries out what
 * is known at build time (calls of helpers, records, small arrays and loops with constant bounds),
 * and prints the arithmetic that is left. It never reorders or simplifies floating-point
 * operations, so both forms give the formula's bits.
 */
@NullMarked
package org.orbitsweep.generator;

import org.jspecify.annotations.NullMarked;
