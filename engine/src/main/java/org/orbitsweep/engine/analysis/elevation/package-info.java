/** The table {@code elevation}: how high the highest satellite in view stands. */
@NullMarked
package org.orbitsweep.engine.analysis.elevation;

import org.jspecify.annotations.NullMarked;
