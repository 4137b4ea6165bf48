package org.orbitsweep.engine.propagation;

import org.jspecify.annotations.Nullable;

/**
 * All that is settled about a satellite before it is propagated.
 *
 * @param given the elements at the window's start, if they are known without propagating
 * @param awaitsScreen whether the trajectory is a draft, which {@link ReentryScreen} has yet to end
 */
record PropagationPlan(Trajectory trajectory, @Nullable StartElements given, boolean awaitsScreen) {
  PropagationPlan(Trajectory trajectory, @Nullable StartElements given) {
    this(trajectory, given, false);
  }
}
