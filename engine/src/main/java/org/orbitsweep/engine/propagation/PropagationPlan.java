package org.orbitsweep.engine.propagation;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** All that is settled about a satellite before it is flown. */
record PropagationPlan(
    PropagatorSpec course, Lifetime lifetime, int arcsPerSlab, @Nullable StartElements given) {

  /** Equal for flights that can share a block. */
  Object kind() {
    return List.of(course.kind(), lifetime, arcsPerSlab);
  }
}
