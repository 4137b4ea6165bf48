package org.orbitsweep.engine.simd.platform;

/** What the layout of rows needs to know of vectors, without loading the Vector API. */
public final class Lanes {
  /** The widest vector, in doubles. Rows have this much slack, so that loops need no tail. */
  public static final int MAX_LANES = 8;

  private Lanes() {}
}
