package org.orbitsweep.engine.table;

import java.io.Serializable;
import java.util.Arrays;

/** The values of some figures, for one design or one group of its sites. NaN stands for null. */
public final class FigureValues implements Serializable {
  // A sweep holds a million of these, so they are arrays and not a map.
  private String[] names = new String[8];
  private double[] values = new double[8];
  private boolean[] partial = new boolean[8];
  private int size;

  /**
   * Sets a figure.
   *
   * @param isPartial whether it leaves out something that the design failed at, such as a site
   *     without a revisit, and so looks better than the design is
   */
  public void put(Figure figure, double value, boolean isPartial) {
    put(figure.name(), value, isPartial);
  }

  private void put(String name, double value, boolean isPartial) {
    if (size == names.length) {
      names = Arrays.copyOf(names, size + 16);
      values = Arrays.copyOf(values, size + 16);
      partial = Arrays.copyOf(partial, size + 16);
    }
    names[size] = name;
    values[size] = value;
    partial[size++] = isPartial;
  }

  public void putAll(FigureValues others) {
    for (int k = 0; k < others.size; k++) {
      put(others.names[k], others.values[k], others.partial[k]);
    }
  }

  public double value(Figure figure) {
    int at = indexOf(figure);
    return at < 0 ? Double.NaN : values[at];
  }

  /** Whether the figure was set, and leaves out nothing that counts against the design. */
  public boolean isComplete(Figure figure) {
    int at = indexOf(figure);
    return at >= 0 && !partial[at];
  }

  private int indexOf(Figure figure) {
    int at = size - 1;
    while (at >= 0 && !names[at].equals(figure.name())) {
      at--;
    }
    return at;
  }
}
