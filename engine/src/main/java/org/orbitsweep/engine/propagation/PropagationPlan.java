package org.orbitsweep.engine.propagation;

import org.jspecify.annotations.Nullable;

/**
 * All that is settled about a satellite before it is propagated.
 *
 * @param given the elements at the window's start, if they are known without propagating
 */
record PropagationPlan(Trajectory trajectory, @Nullable StartElements given) {}
