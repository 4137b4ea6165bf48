/**
 * The table {@code coincidences}: pairs of passes over one site, by two missions, that are close in
 * time.
 *
 * <p>A pair is settled as soon as the later pass starts, since the earlier pass has then either
 * ended or overlaps it. So a site keeps only its recent passes, and memory does not grow with the
 * window, however long a pass lasts.
 */
@NullMarked
package org.orbitsweep.engine.analysis.coincidence;

import org.jspecify.annotations.NullMarked;
