/** The kernel that turns columns of sines and cosines into degrees. */
@NullMarked
package org.orbitsweep.engine.simd.angles;

import org.jspecify.annotations.NullMarked;
