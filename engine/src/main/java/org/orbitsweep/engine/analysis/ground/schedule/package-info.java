/**
 * Chooses the contacts that the antennas serve. {@link
 * org.orbitsweep.engine.analysis.ground.schedule.Subproblems} is the way in, and knows contacts
 * only as intervals of whole microseconds.
 */
@NullMarked
package org.orbitsweep.engine.analysis.ground.schedule;

import org.jspecify.annotations.NullMarked;
