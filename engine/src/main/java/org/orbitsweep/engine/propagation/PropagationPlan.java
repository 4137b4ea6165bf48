package org.orbitsweep.engine.propagation;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All that is settled about a satellite before it is propagated.
 *
 * @param lifetimeSearched whether the lifetime comes from following the satellite, and not from a
 *     bound that says it stays up
 * @param given its elements at the window's start, if they are known without propagating it
 */
record PropagationPlan(
    PropagatorSpec spec,
    Lifetime lifetime,
    boolean lifetimeSearched,
    int arcsPerSlab,
    @Nullable StartElements given) {
  /** Equal for plans that can share vector lanes. */
  Object kind() {
    return List.of(spec.kind(), lifetime, lifetimeSearched, arcsPerSlab);
  }
}
