package org.orbitsweep.engine.access;

import org.orbitsweep.engine.simd.SightBatch;

/**
 * Receives the intervals in view that the search finds on single arcs, as values of their argument.
 */
interface IntervalSink {
  /**
   * The channel of a satellite with one sensor or none: its intervals are passes, and coverage too.
   */
  int ONLY = 0;

  /**
   * The channel of the union of several sensors, which makes coverage. Sensor k has channel 2 + k.
   */
  int UNION = 1;

  int FIRST_SENSOR = 2;

  /** Turns to an arc. Arcs come in their order, and the intervals of each site in theirs. */
  void enter(int arc);

  /**
   * Adds an interval in which the elevation peaks once, with the place, the {@link PassBuffer#peak}
   * and the squared range of that.
   */
  void add(
      int lane,
      int site,
      int channel,
      double from,
      double to,
      double top,
      double peak,
      double rangeSquared);

  /** Adds the one interval that the kernels have found in each of some lanes. */
  default void addPlain(SightBatch batch, int[] lanes, int count) {
    for (int k = 0; k < count; k++) {
      addPlain(batch, lanes[k]);
    }
  }

  default void addPlain(SightBatch batch, int lane) {
    add(
        lane,
        batch.site(lane),
        ONLY,
        batch.rise(lane),
        batch.set(lane),
        batch.turn(lane),
        batch.peak(lane),
        batch.rangeSquaredAtTurn(lane));
  }

  /** Like {@link #add}, for a peak that has yet to be evaluated. */
  default void add(
      SightBatch batch, int lane, int site, int channel, double from, double to, double top) {
    double height = batch.component(SightBatch.UP, lane, top);
    double rangeSquared = batch.rangeSquared(lane, top);
    add(lane, site, channel, from, to, top, height * Math.abs(height) / rangeSquared, rangeSquared);
  }
}
