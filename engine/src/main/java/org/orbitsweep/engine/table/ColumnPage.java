package org.orbitsweep.engine.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The next values of one column on their way to a sink, in whichever array suits its type. */
public final class ColumnPage {
  public static final int ROWS = 16_384;

  public final Column<?> column;
  public final List<String> texts = new ArrayList<>();
  public long[] integers = new long[0];
  public double[] reals = new double[0];
  public int size;

  public ColumnPage(Column<?> column) {
    this.column = column;
  }

  /** Makes room for more rows. A page grows as it fills, since most tables of a run are small. */
  void reserve(int rows) {
    int needed = size + rows;
    if (column.type() == ColumnType.DOUBLE) {
      reals = needed > reals.length ? Arrays.copyOf(reals, capacityFor(needed)) : reals;
    } else if (column.type() != ColumnType.TEXT && needed > integers.length) {
      integers = Arrays.copyOf(integers, capacityFor(needed));
    }
  }

  private static int capacityFor(int rows) {
    return Math.max(rows, Math.min(ROWS, 8 * rows));
  }
}
