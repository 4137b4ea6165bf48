/**
 * The kernel that picks the sites of a tile from which an arc might be seen, one site in each lane.
 */
@NullMarked
package org.orbitsweep.engine.simd.footprint;

import org.jspecify.annotations.NullMarked;
