/**
 * Finds passes. A {@link org.orbitsweep.engine.access.PassSearch} drives these steps, for each slab
 * of time and each tile of sites:
 *
 * <ol>
 *   <li>{@code SlabSearch} picks the arcs near the tile, and the sites in each arc's footprint.
 *   <li>{@code PairSolver} finds, in vector lanes, when each such pair is above the elevation mask.
 *   <li>{@code ConstraintFilter} cuts those intervals by horizons, constraints and sensors.
 *   <li>{@code PassAssembler} joins intervals that meet into passes, in a {@code PassBuffer}.
 *   <li>{@code ShortPassFilter} drops short passes, and {@code SensorUnion} adds the times at which
 *       any of a satellite's sensors sees a site.
 * </ol>
 */
@NullMarked
package org.orbitsweep.engine.access;

import org.jspecify.annotations.NullMarked;
