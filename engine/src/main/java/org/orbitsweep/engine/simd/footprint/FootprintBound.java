package org.orbitsweep.engine.simd.footprint;

/**
 * A region of the unit sphere that holds every site from which one arc can be seen: a cap about the
 * arc's middle, cut to a band along its track. It is mutable, so that the search allocates none for
 * each pair of an arc and a tile.
 */
public final class FootprintBound {
  public float axisX;
  public float axisY;
  public float axisZ;

  /** A direction is in the cap when its dot product with the axis is at least this. */
  public float cosCap;

  /** The sine of the cap's angular radius. */
  public float sinCap;

  public float normalX;
  public float normalY;
  public float normalZ;

  /** A direction is in the band when its dot product with the normal is within ± this. */
  public float sinBand;
}
