package org.orbitsweep.engine.propagation;

import java.util.ArrayList;
import java.util.List;

/**
 * Copies of the arcs of the window's first slabs, for a fleet that several searches use in turn.
 */
final class KeptArcs {
  private final List<Arcs> slabs = new ArrayList<>();

  /** Copies a slab's arcs into {@code arcs} if they are kept, and tells whether they are. */
  boolean restore(int slab, Arcs arcs) {
    if (slab >= slabs.size()) {
      return false;
    }
    arcs.setTo(slabs.get(slab));
    return true;
  }

  /** Keeps a copy of a slab's arcs, if every earlier slab is kept. */
  void offer(int slab, Arcs arcs) {
    if (slab == slabs.size()) {
      slabs.add(arcs.copy());
    }
  }
}
