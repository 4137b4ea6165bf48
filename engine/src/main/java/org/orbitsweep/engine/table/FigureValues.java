package org.orbitsweep.engine.table;

import java.io.Serializable;
import java.util.Arrays;

/** The figures of one design or one group of its sites, as the analyses set them. */
public final class FigureValues implements Figures, Serializable {
  // A sweep makes a million of these, so they are arrays and not a map.
  private String[] names = new String[8];
  private double[] values = new double[8];
  private double[] leftOut = new double[8];
  private int size;

  /** Sets a figure that leaves nothing out. */
  public void put(Figure figure, double value) {
    put(figure.name(), value, 0);
  }

  /**
   * Sets a figure that may look better than the design is.
   *
   * @param weightLeftOut the weight of the sites that the design fails and the figure therefore
   *     ignores, such as the sites without a revisit
   */
  public void put(Figure figure, double value, double weightLeftOut) {
    put(figure.name(), value, weightLeftOut);
  }

  private void put(String name, double value, double weightLeftOut) {
    if (size == names.length) {
      names = Arrays.copyOf(names, size + 16);
      values = Arrays.copyOf(values, size + 16);
      leftOut = Arrays.copyOf(leftOut, size + 16);
    }
    names[size] = name;
    values[size] = value;
    leftOut[size++] = weightLeftOut;
  }

  public void putAll(FigureValues others) {
    for (int k = 0; k < others.size; k++) {
      put(others.names[k], others.values[k], others.leftOut[k]);
    }
  }

  @Override
  public double value(Figure figure) {
    int at = indexOf(figure);
    return at < 0 ? Double.NaN : values[at];
  }

  @Override
  public boolean has(Figure figure) {
    return indexOf(figure) >= 0;
  }

  @Override
  public double leftOut(Figure figure) {
    int at = indexOf(figure);
    return at < 0 ? 0 : leftOut[at];
  }

  void copyTo(FigureColumns columns, int row) {
    for (int k = 0; k < size; k++) {
      columns.put(row, names[k], values[k], leftOut[k]);
    }
  }

  private int indexOf(Figure figure) {
    int at = size - 1;
    while (at >= 0 && !names[at].equals(figure.name())) {
      at--;
    }
    return at;
  }
}
