package org.orbitsweep.engine.visibility;

/**
 * One condition of visibility that all satellites and sites share. An implementation is an
 * immutable value with {@code equals}, so that designs with equal constraints can share a search.
 */
public interface Constraint {
  /** Its rough cost on one core, for each pass above the elevation mask. */
  double secondsPerPass();

  /** Cuts each interval of a batch down to where the condition holds. */
  void cut(IntervalBatch batch);
}
