/**
 * Chooses the collects: which requests the satellites image, and when. A {@link
 * org.orbitsweep.engine.analysis.imaging.planner.TaskingProblem} states the problem, and {@link
 * org.orbitsweep.engine.analysis.imaging.planner.RequestGroups} is the way in. Times are whole
 * microseconds since the window's start.
 */
@NullMarked
package org.orbitsweep.engine.analysis.imaging.planner;

import org.jspecify.annotations.NullMarked;
