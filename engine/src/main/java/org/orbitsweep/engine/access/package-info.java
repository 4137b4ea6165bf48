/**
 * Finds passes.
 *
 * <p>Sites are sorted into compact tiles. For each slab and tile, every arc that can be seen from
 * the tile is paired with the sites under it, the pairs are solved in vectors, and their intervals
 * are joined into passes. A {@link org.orbitsweep.engine.access.PassSearch} drives this.
 */
@NullMarked
package org.orbitsweep.engine.access;

import org.jspecify.annotations.NullMarked;
