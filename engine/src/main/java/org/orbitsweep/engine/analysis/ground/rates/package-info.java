/**
 * The data that each contact can carry. {@link
 * org.orbitsweep.engine.analysis.ground.rates.ContactRates} is the way in. Flat rates need no
 * geometry, and all others are integrated in a stage of their own.
 */
@NullMarked
package org.orbitsweep.engine.analysis.ground.rates;

import org.jspecify.annotations.NullMarked;
