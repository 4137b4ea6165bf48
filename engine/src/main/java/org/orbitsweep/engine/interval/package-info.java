/** Sets of intervals, and where signed functions cut them. */
@NullMarked
package org.orbitsweep.engine.interval;

import org.jspecify.annotations.NullMarked;
