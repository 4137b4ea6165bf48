/** The table {@code swaths}: the ground track, and the edges of each sensor's field beside it. */
@NullMarked
package org.orbitsweep.engine.analysis.swaths;

import org.jspecify.annotations.NullMarked;
