/** A design as immutable values: its satellites, its sites and its conditions of visibility. */
@NullMarked
package org.orbitsweep.engine.model;

import org.jspecify.annotations.NullMarked;
