package org.orbitsweep.engine.visibility;

import org.orbitsweep.engine.simd.passes.SightBatch;

/** The arcs of the lanes of a batch. Consecutive lanes that share an arc form a run. */
public final class ArcRuns {
  private final int[] arcs = new int[SightBatch.CAPACITY];
  private final int[] starts = new int[SightBatch.CAPACITY + 1];
  private int size;

  public int size() {
    return size;
  }

  public int arc(int run) {
    return arcs[run];
  }

  public int firstLane(int run) {
    return starts[run];
  }

  /** The lane after the run's last. */
  public int endLane(int run) {
    return starts[run + 1];
  }

  public void add(int arc, int endLane) {
    arcs[size++] = arc;
    starts[size] = endLane;
  }

  public void clear() {
    size = 0;
  }
}
