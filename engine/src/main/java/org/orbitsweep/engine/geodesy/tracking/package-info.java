/**
 * From measurements to orbits. An {@link org.orbitsweep.engine.geodesy.tracking.Observation} is
 * what a site reported, and a {@link org.orbitsweep.engine.geodesy.tracking.Measurement} is the
 * same placed in GCRF. Orbits come from two positions, from triplets of them, or by least squares.
 */
@NullMarked
package org.orbitsweep.engine.geodesy.tracking;

import org.jspecify.annotations.NullMarked;
