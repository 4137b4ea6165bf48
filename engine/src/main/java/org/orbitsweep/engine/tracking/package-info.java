/**
 * From measurements to orbits. An {@link org.orbitsweep.engine.tracking.Observation} is what a site
 * reported, and a {@link org.orbitsweep.engine.tracking.Measurement} is the same placed in GCRF.
 * Orbits come from two positions, from triplets of them, or by least squares.
 */
@NullMarked
package org.orbitsweep.engine.tracking;

import org.jspecify.annotations.NullMarked;
