/**
 * What the atmosphere takes from a signal on an Earth-space path, by the Recommendations of ITU-R.
 * Each class is one Recommendation's method, in its units and with its symbols. {@link
 * org.orbitsweep.engine.link.atmosphere.SlantPath} combines them.
 *
 * <p>The ITU's digital maps may not be redistributed, so a station's climate is an input.
 */
@NullMarked
package org.orbitsweep.engine.link.atmosphere;

import org.jspecify.annotations.NullMarked;
