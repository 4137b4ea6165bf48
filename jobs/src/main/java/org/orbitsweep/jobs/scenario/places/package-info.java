/**
 * The keys of {@code sites} and {@code stations}.
 *
 * <p>{@code SiteKeys} and {@code StationKeys} read the two lists. {@code PlaceKeys} has the keys
 * that they share, and {@code GridKeys} lays out grids of sites.
 */
@NullMarked
package org.orbitsweep.jobs.scenario.places;

import org.jspecify.annotations.NullMarked;
