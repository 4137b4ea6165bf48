/** The table {@code eclipses}: when each satellite is in the Earth's shadow. */
@NullMarked
package org.orbitsweep.engine.analysis.eclipses;

import org.jspecify.annotations.NullMarked;
