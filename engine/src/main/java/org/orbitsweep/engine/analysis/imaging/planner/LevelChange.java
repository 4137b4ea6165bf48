package org.orbitsweep.engine.analysis.imaging.planner;

import org.orbitsweep.engine.interval.StepFunction;

/**
 * What a span of time does to a reservoir, whatever its level x at the start. It ends at min(x +
 * gain, top), and on the way falls as low as min(x + dip, bottom). Two spans in a row have the same
 * form.
 */
final class LevelChange {
  private double gain;
  private double top = Double.POSITIVE_INFINITY;
  private double dip;
  private double bottom = Double.POSITIVE_INFINITY;

  double gain() {
    return gain;
  }

  double end(double level) {
    return Math.min(level + gain, top);
  }

  double lowest(double level) {
    return Math.min(level + dip, bottom);
  }

  /** Whether the reservoir is full at some time, so that its earlier level no longer matters. */
  boolean spills(double level) {
    return top < level + gain;
  }

  void clear() {
    gain = 0;
    dip = 0;
    top = Double.POSITIVE_INFINITY;
    bottom = Double.POSITIVE_INFINITY;
  }

  /** Extends the span by a steady gain or loss. */
  void add(double amount, double capacity) {
    gain += amount;
    top = lesser(top + amount, capacity);
    dip = lesser(dip, gain);
    bottom = lesser(bottom, top);
  }

  /** Extends the span by the time between two microseconds, under a draw in each second. */
  void flow(StepFunction inflow, double from, double to, double draw, double capacity) {
    if (from < to) {
      for (int step = inflow.stepAt((long) from); from < to; step++) {
        double end = lesser(to, (double) inflow.end(step));
        add((inflow.value(step) - draw) * (end - from) / 1e6, capacity);
        from = end;
      }
    }
  }

  /** Becomes one span followed by another. */
  void join(LevelChange first, LevelChange second) {
    gain = first.gain + second.gain;
    top = lesser(first.top + second.gain, second.top);
    dip = lesser(first.dip, first.gain + second.dip);
    bottom = lesser(lesser(first.bottom, second.bottom), first.top + second.dip);
  }

  /** Quicker than {@link Math#min}, which must mind NaN and −0. */
  private static double lesser(double a, double b) {
    return a < b ? a : b;
  }
}
