/**
 * What, beyond the elevation mask, decides whether a satellite is in view: sensors, horizons, and a
 * {@link org.orbitsweep.engine.visibility.Constraint} for each other condition.
 *
 * <p>A condition of the site and the satellite is written as a <i>margin</i>, a function of time
 * that is positive while it holds, and handed to {@code IntervalBatch.keepPositive}. {@code
 * MaxRange} is the shortest example. A condition of the satellite alone extends {@code
 * ArcConditionSolver}, as that of {@code PassDirection} does.
 */
@NullMarked
package org.orbitsweep.engine.visibility;

import org.jspecify.annotations.NullMarked;
