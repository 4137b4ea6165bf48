package org.orbitsweep.engine.plan;

import org.jspecify.annotations.Nullable;
import org.orbitsweep.engine.propagation.Fleet;
import org.orbitsweep.engine.propagation.PropagationSpec;
import org.orbitsweep.engine.simd.Kernels;

/**
 * Lets consecutive searches of one task propagate once, where their designs have the same orbits
 * and differ in the mask, the sensors or another condition.
 */
final class SharedFleet {
  /** All tasks of a JVM together fill at most an eighth of its heap with arcs. */
  private static final long MOST_BYTES =
      Math.min(
          (long) TaskSize.MOST_BYTES,
          Runtime.getRuntime().maxMemory() / 8 / Runtime.getRuntime().availableProcessors());

  private record Kept(PropagationSpec spec, Fleet fleet) {}

  private @Nullable Kept kept;

  /**
   * The fleet for a search that goes through the whole window.
   *
   * @param isWantedAgain whether the next search is likely to have the same orbits
   */
  Fleet fleetFor(PropagationSpec spec, Kernels kernels, boolean isWantedAgain) {
    Kept earlier = kept;
    kept = null;
    if (earlier != null && earlier.spec().equals(spec)) {
      kept = isWantedAgain ? earlier : null;
      return earlier.fleet();
    }
    Fleet fleet = new Fleet(spec, kernels);
    if (isWantedAgain && fleet.keepArcs(MOST_BYTES)) {
      kept = new Kept(spec, fleet);
    }
    return fleet;
  }
}
