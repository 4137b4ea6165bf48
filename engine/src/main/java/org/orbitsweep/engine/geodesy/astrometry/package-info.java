/**
 * A satellite's direction from its image among stars (Lupovka and Lupovka, task 2). Directions are
 * unit vectors in the true equator and equinox of date. Lengths on the plate share one unit with
 * the focal length.
 */
@NullMarked
package org.orbitsweep.engine.geodesy.astrometry;

import org.jspecify.annotations.NullMarked;
