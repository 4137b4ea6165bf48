/**
 * What kernels are written with. A kernel is a class marked {@link
 * org.orbitsweep.engine.simd.formula.Twins}, whose formulas are ordinary Java for one lane. The
 * build derives its vector form and its scalar twin, into {@code target/generated-sources/kernels}.
 *
 * <p>Inside a loop over {@link org.orbitsweep.engine.simd.formula.Loops#lanes(int) lanes}:
 *
 * <ul>
 *   <li>{@code rows[offset + i]} reads or writes one double for each lane.
 *   <li>The arithmetic is + − × ÷, {@code fma}, {@code abs}, {@code sqrt}, {@code min} and {@code
 *       max}, in the order written. The Vector API's other functions change their last bits once
 *       they are compiled.
 *   <li>Lanes choose between values with {@code ?:}, on comparisons joined by {@code &&} and {@code
 *       ||}. Both values are worked out. An {@code if} needs a condition that all lanes share, such
 *       as {@link org.orbitsweep.engine.simd.formula.Loops#anyLane}.
 *   <li>Private methods are inlined, as are the methods of a class marked {@link
 *       org.orbitsweep.engine.simd.formula.Formula}. Such records and local arrays cost nothing.
 *   <li>A loop with constant bounds is unrolled. The JIT seldom does that for vectors. {@link
 *       org.orbitsweep.engine.simd.formula.Loops#rolled} prevents that.
 *   <li>A value that nothing uses is not computed.
 *   <li>The entries of a {@code static final double[]} must never change.
 * </ul>
 *
 * <p>Anything else stops the build with the file and the line. A new kernel also needs an entry in
 * {@code Kernels}, and a workload in the tests' {@code Workloads}.
 */
@NullMarked
package org.orbitsweep.engine.simd.formula;

import org.jspecify.annotations.NullMarked;
