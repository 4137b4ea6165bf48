package org.orbitsweep.engine.interval;

import java.io.Serializable;
import java.util.Arrays;

/** Disjoint spans of time in rising order, in microseconds since the window's start. */
public final class TimeSpans implements Serializable {
  public static final int BYTES_EACH = 2 * Long.BYTES;

  public static final TimeSpans NONE = new Builder().build();

  /** The start and the end of each span. */
  private final long[] edges;

  private TimeSpans(long[] edges) {
    this.edges = edges;
  }

  public int size() {
    return edges.length / 2;
  }

  public long start(int span) {
    return edges[2 * span];
  }

  public long end(int span) {
    return edges[2 * span + 1];
  }

  /** The first span that ends after a time, or {@link #size} if none does. */
  public int firstEndingAfter(long micros) {
    int found = Arrays.binarySearch(edges, micros);
    return (found < 0 ? -found - 1 : found + 1) / 2;
  }

  /** A function that has one value within the spans, and another outside them. */
  public StepFunction toSteps(double inside, double outside) {
    StepFunction.Builder steps = new StepFunction.Builder(outside);
    for (int span = 0; span < size(); span++) {
      steps.from(start(span), inside).from(end(span), outside);
    }
    return steps.build();
  }

  /**
   * Keeps the union of the spans that it is given, and nothing else of them. It is quickest if they
   * come roughly in order of time.
   */
  public static final class Builder {
    private long[] edges = new long[0];
    private int size;

    /** Spans that touch are joined, and one without length is ignored. */
    public Builder add(long start, long end) {
      if (end <= start) {
        return this;
      }
      // The edges in [first, last) lie within the new span. An odd index is inside an old span.
      int first = edgesBefore(start);
      int last = edgesBefore(end + 1);
      int added = (first % 2 == 0 ? 1 : 0) + (last % 2 == 0 ? 1 : 0);
      if (added == 0 && first == last) {
        return this;
      }
      if (size + added > edges.length) {
        edges = Arrays.copyOf(edges, 2 * size + 8);
      }
      System.arraycopy(edges, last, edges, first + added, size - last);
      size += added - (last - first);
      if (first % 2 == 0) {
        edges[first] = start;
      }
      if (last % 2 == 0) {
        edges[first + added - 1] = end;
      }
      return this;
    }

    /** Counts them, looking back from the last in growing strides. */
    private int edgesBefore(long micros) {
      int from = size;
      for (int stride = 2; from > 0 && edges[from - 1] >= micros; stride *= 4) {
        from = Math.max(0, from - stride);
      }
      int found = Arrays.binarySearch(edges, from, size, micros);
      return found < 0 ? -found - 1 : found;
    }

    public TimeSpans build() {
      return new TimeSpans(Arrays.copyOf(edges, size));
    }
  }
}
