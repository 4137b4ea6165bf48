package org.orbitsweep.engine.access;

import org.orbitsweep.engine.simd.SightBatch;

/** Receives the intervals in view that the search finds on single arcs, in the arc's argument. */
interface IntervalSink {
  /**
   * The channel of a satellite with one sensor or none: its intervals are passes, and coverage too.
   */
  int ONLY = 0;

  /** The channel of the union of several sensors, which makes coverage and no passes. */
  int UNION = 1;

  /** Of several sensors, number k has this channel plus k, which makes passes and no coverage. */
  int FIRST_SENSOR = 2;

  /** Turns to an arc. Arcs come in their order, and the intervals of each site in theirs. */
  void enter(int arc);

  /**
   * Adds an interval in which the elevation peaks once.
   *
   * @param top the argument of that peak
   * @param peak its elevation, as in {@link PassBuffer#peak}
   * @param rangeSquared the squared range there, in m²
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

  /** Adds the one interval of each of some lanes, which rise within the arc or are under way. */
  default void addPlain(
      SightBatch batch, int[] rising, int risingCount, int[] underWay, int underWayCount) {
    for (int k = 0; k < risingCount; k++) {
      addPlain(batch, rising[k]);
    }
    for (int k = 0; k < underWayCount; k++) {
      addPlain(batch, underWay[k]);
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

  /** Adds an interval whose elevation rises until {@code turn}, which may lie outside it. */
  default void add(SightBatch batch, int lane, int channel, double from, double to, double turn) {
    double top = turn < from ? from : turn > to ? to : turn;
    double peak = batch.peak(lane);
    double rangeSquared = batch.rangeSquaredAtTurn(lane);
    if (top != batch.turn(lane) || batch.kind(lane) == SightBatch.UNUSUAL) {
      double height = batch.component(SightBatch.UP, lane, top);
      rangeSquared = batch.rangeSquared(lane, top);
      peak = height * Math.abs(height) / rangeSquared;
    }
    add(lane, batch.site(lane), channel, from, to, top, peak, rangeSquared);
  }
}
