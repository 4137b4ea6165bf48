/**
 * The kernel that finds where a polynomial is positive. Conditions of visibility are stated as such
 * polynomials, one in each lane.
 */
@NullMarked
package org.orbitsweep.engine.simd.margins;

import org.jspecify.annotations.NullMarked;
