package org.orbitsweep.engine.plan;

import java.io.Serializable;
import java.util.List;
import org.orbitsweep.engine.analysis.FoldedAnalysis;

/** What each digester of a search has made of the passes over one tile in one slab. */
public record TileDigests(int slab, int tile, List<Object> digests) implements Serializable {
  /** Adds those of other satellites. */
  @SuppressWarnings("unchecked") // Every task lists the same digesters in the same order.
  void add(TileDigests other) {
    for (int k = 0; k < digests.size(); k++) {
      ((FoldedAnalysis.Digest<Object>) digests.get(k)).add(other.digests.get(k));
    }
  }
}
