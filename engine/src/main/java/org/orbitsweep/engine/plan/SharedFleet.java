package org.orbitsweep.engine.plan;

import org.jspecify.annotations.Nullable;
import org.orbitsweep.engine.propagation.Fleet;
import org.orbitsweep.engine.propagation.PropagationSpec;
import org.orbitsweep.engine.simd.Kernels;
import org.orbitsweep.engine.simd.platform.RowPool;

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

  private final Kernels kernels;
  private @Nullable Kept kept;

  SharedFleet(Kernels kernels) {
    this.kernels = kernels.withRowsFrom(new RowPool());
  }

  /**
   * The kernels for the search with the latest fleet, and for nothing that outlasts that search.
   */
  Kernels kernels() {
    return kernels;
  }

  /**
   * The fleet for a search from the window's start. The search before it must have ended.
   *
   * @param isWantedAgain whether the next search is likely to have the same orbits
   */
  Fleet fleetFor(PropagationSpec spec, boolean isWantedAgain) {
    Kept earlier = kept;
    kept = null;
    if (earlier != null && earlier.spec().equals(spec)) {
      kept = isWantedAgain ? earlier : null;
      return earlier.fleet();
    }
    kernels.rows().reclaim();
    Fleet fleet = new Fleet(spec, kernels);
    if (isWantedAgain && fleet.keepArcs(MOST_BYTES)) {
      kept = new Kept(spec, fleet);
    }
    return fleet;
  }
}
