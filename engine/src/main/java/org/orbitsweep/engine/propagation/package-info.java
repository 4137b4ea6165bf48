/**
 * Moves satellites. A {@link org.orbitsweep.engine.propagation.PropagationSpec} says what to fly,
 * and a {@link org.orbitsweep.engine.propagation.Fleet} flies it:
 *
 * <ol>
 *   <li>{@code PropagationPlanner} gives each satellite a {@code Trajectory} of legs, each a span
 *       of time under one {@code MotionModel}. {@code ReentryScreen} ends those that are integrated
 *       and may come down.
 *   <li>{@code LaneGrouping} puts like legs of different satellites into the vector lanes of a
 *       {@code LaneGroup}.
 *   <li>{@code ArcFitter} samples each group, one slab at a time and within the {@code
 *       ServiceIntervals}, and fits the Earth-fixed polynomial {@code Arcs} that are all the pass
 *       search sees. {@code StateSampler} gives states at single times instead.
 *   <li>{@code FailureWatch} ends the trajectory of a satellite whose state stops being finite.
 * </ol>
 *
 * <p>A satellite's motion never depends on which others share its fleet.
 */
@NullMarked
package org.orbitsweep.engine.propagation;

import org.jspecify.annotations.NullMarked;
