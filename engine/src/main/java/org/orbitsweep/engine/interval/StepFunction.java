package org.orbitsweep.engine.interval;

import java.io.Serializable;
import java.util.Arrays;

/**
 * A function of time that is constant between its steps. Times are microseconds since the window's
 * start. The first step is at 0, and the last value holds for ever.
 */
public final class StepFunction implements Serializable {
  private final long[] starts;
  private final double[] values;

  private StepFunction(long[] starts, double[] values) {
    this.starts = starts;
    this.values = values;
  }

  public static StepFunction constant(double value) {
    return new Builder(value).build();
  }

  public int steps() {
    return starts.length;
  }

  public long start(int step) {
    return starts[step];
  }

  /** The start of the next step, or {@link Long#MAX_VALUE} for the last. */
  public long end(int step) {
    return step + 1 < starts.length ? starts[step + 1] : Long.MAX_VALUE;
  }

  public double value(int step) {
    return values[step];
  }

  /** The step that holds a time, which is not negative. */
  public int stepAt(long micros) {
    int found = Arrays.binarySearch(starts, micros);
    return found < 0 ? -found - 2 : found;
  }

  /** Takes the steps in order of time. */
  public static final class Builder {
    private long[] starts = new long[8];
    private double[] values = new double[8];
    private int size = 1;

    public Builder(double valueAtZero) {
      values[0] = valueAtZero;
    }

    /** Sets the value from a time on. It replaces a step that starts at the same time. */
    public Builder from(long micros, double value) {
      if (starts[size - 1] == micros) {
        size--;
      }
      if (size > 0 && values[size - 1] == value) {
        return this;
      }
      if (size == starts.length) {
        starts = Arrays.copyOf(starts, 2 * size);
        values = Arrays.copyOf(values, 2 * size);
      }
      starts[size] = micros;
      values[size++] = value;
      return this;
    }

    public StepFunction build() {
      return new StepFunction(Arrays.copyOf(starts, size), Arrays.copyOf(values, size));
    }
  }
}
