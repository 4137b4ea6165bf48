package org.orbitsweep.engine.simd.platform;

/** What the layout of rows needs to know of vectors, without loading the Vector API. */
public final class Lanes {
  /** The widest vector, in doubles. Rows have this much slack, so that loops need no tail. */
  public static final int MAX_LANES = 8;

  /** The most lanes in a batch. */
  public static final int CAPACITY = 128;

  /** The distance between a batch's rows. With a power of two, rows would share cache sets. */
  public static final int ROW = CAPACITY + MAX_LANES;

  private Lanes() {}
}
