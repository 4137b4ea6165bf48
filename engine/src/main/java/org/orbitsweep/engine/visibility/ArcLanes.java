package org.orbitsweep.engine.visibility;

import org.orbitsweep.engine.simd.passes.SightBatch;

/**
 * The arc that each lane of a batch belongs to. Each entry is an arc and a range of consecutive
 * lanes.
 */
public final class ArcLanes {
  private final int[] arcs = new int[SightBatch.CAPACITY];
  private final int[] starts = new int[SightBatch.CAPACITY + 1];
  private int size;

  public int size() {
    return size;
  }

  public int arc(int entry) {
    return arcs[entry];
  }

  public int firstLane(int entry) {
    return starts[entry];
  }

  /** The lane after the entry's last lane. */
  public int endLane(int entry) {
    return starts[entry + 1];
  }

  public void add(int arc, int endLane) {
    arcs[size++] = arc;
    starts[size] = endLane;
  }

  public void clear() {
    size = 0;
  }
}
