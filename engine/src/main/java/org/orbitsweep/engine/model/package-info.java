/**
 * A design as immutable values: its satellites, sites, stations and conditions of visibility.
 * {@link org.orbitsweep.engine.model.Design} is the way in.
 */
@NullMarked
package org.orbitsweep.engine.model;

import org.jspecify.annotations.NullMarked;
