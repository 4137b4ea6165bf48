/** The kernel that finds shortest paths through a network, one source in each lane. */
@NullMarked
package org.orbitsweep.engine.simd.routing;

import org.jspecify.annotations.NullMarked;
