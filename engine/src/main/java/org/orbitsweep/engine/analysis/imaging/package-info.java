/** The stages of tasking: from the passes to the chances, and from those to a plan of collects. */
@NullMarked
package org.orbitsweep.engine.analysis.imaging;

import org.jspecify.annotations.NullMarked;
