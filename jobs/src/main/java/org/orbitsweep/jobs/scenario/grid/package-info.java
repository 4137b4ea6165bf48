/**
 * The geometry of grids of sites: the area that a grid covers, the points on its boundary, H3
 * cells, and the outline that maps are drawn from. The keys of a grid are in {@code
 * places.GridKeys}.
 */
@NullMarked
package org.orbitsweep.jobs.scenario.grid;

import org.jspecify.annotations.NullMarked;
