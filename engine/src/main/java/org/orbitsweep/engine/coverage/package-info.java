/**
 * Folds passes into statistics, slab by slab.
 *
 * <p>Times are whole microseconds and sums over sites are exact, so no result depends on how the
 * sites or the satellites were divided.
 */
@NullMarked
package org.orbitsweep.engine.coverage;

import org.jspecify.annotations.NullMarked;
