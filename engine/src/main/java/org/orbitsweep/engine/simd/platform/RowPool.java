package org.orbitsweep.engine.simd.platform;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * Where a batch of lanes gets its rows. A batch's rows take tens of kilobytes, and allocating them
 * anew would be a third of the time of a tiny design. So a task lends the same arrays to one design
 * after another. A lent array still holds the numbers of its last user.
 */
public final class RowPool {
  /** Gives a new array every time. Any thread may use it. */
  public static final RowPool FRESH = new RowPool(0);

  /** A design that needs more arrays than this is too large to notice their cost. */
  private static final int USUAL_CAPACITY = 16;

  private final int capacity;

  /** The first {@link #lent} of these are in use. */
  private final List<double[]> arrays = new ArrayList<>();

  private int lent;

  /** A pool for one thread. */
  public RowPool() {
    this(USUAL_CAPACITY);
  }

  private RowPool(int capacity) {
    this.capacity = capacity;
  }

  public double[] take(int length) {
    for (int k = lent; k < arrays.size(); k++) {
      if (arrays.get(k).length == length) {
        Collections.swap(arrays, k, lent);
        return arrays.get(lent++);
      }
    }
    double[] array = new double[length];
    if (arrays.size() < capacity) {
      arrays.add(lent++, array);
    }
    return array;
  }

  /** Takes back all that was lent. Nothing that holds one of those arrays may be used again. */
  public void reclaim() {
    lent = 0;
  }
}
