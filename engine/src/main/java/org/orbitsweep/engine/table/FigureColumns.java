package org.orbitsweep.engine.table;

import java.io.Serializable;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The figures of many designs, with an array for each figure. A task sends its designs' figures in
 * this form, which is small and which Java's serialization copies quickly.
 */
public final class FigureColumns implements Serializable {
  private static final class Values implements Serializable {
    final double[] values;
    final BitSet isSet = new BitSet();

    /** Null while no row leaves anything out. */
    double @Nullable [] leftOut;

    Values(int rows) {
      values = new double[rows];
      Arrays.fill(values, Double.NaN);
    }
  }

  private final int rows;
  private final Map<String, Values> byName = new HashMap<>();

  public FigureColumns(int rows) {
    this.rows = rows;
  }

  /** Sets a row, which must not have been set before. */
  public void set(int row, FigureValues figures) {
    figures.copyTo(this, row);
  }

  void put(int row, String name, double value, double leftOut) {
    Values column = byName.computeIfAbsent(name, unused -> new Values(rows));
    column.values[row] = value;
    column.isSet.set(row);
    if (leftOut > 0) {
      if (column.leftOut == null) {
        column.leftOut = new double[rows];
      }
      column.leftOut[row] = leftOut;
    }
  }

  /** A view of one row. */
  public Figures row(int row) {
    return new Row(this, row);
  }

  private record Row(FigureColumns owner, int index) implements Figures {
    @Override
    public double value(Figure figure) {
      Values column = owner.byName.get(figure.name());
      return column == null ? Double.NaN : column.values[index];
    }

    @Override
    public boolean has(Figure figure) {
      Values column = owner.byName.get(figure.name());
      return column != null && column.isSet.get(index);
    }

    @Override
    public double leftOut(Figure figure) {
      Values column = owner.byName.get(figure.name());
      return column == null || column.leftOut == null ? 0 : column.leftOut[index];
    }
  }

  /** Reads one figure of many designs, and looks its column up only when their task changes. */
  public static final class Cursor {
    private final Figure figure;
    private @Nullable FigureColumns owner;
    private @Nullable Values column;

    public Cursor(Figure figure) {
      this.figure = figure;
    }

    public double valueIn(Figures figures) {
      if (!(figures instanceof Row row)) {
        return figures.value(figure);
      }
      if (row.owner() != owner) {
        owner = row.owner();
        column = owner.byName.get(figure.name());
      }
      return column == null ? Double.NaN : column.values[row.index()];
    }
  }
}
