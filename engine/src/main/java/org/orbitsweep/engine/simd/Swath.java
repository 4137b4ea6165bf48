package org.orbitsweep.engine.simd;

/**
 * A part of the unit sphere that holds every site from which one arc can be seen: a cap about the
 * arc's middle, cut to a band along its track. Mutable, since there is one for every arc and tile.
 */
public final class Swath {
  public double axisX;
  public double axisY;
  public double axisZ;

  /** A direction is in the cap when its product with the axis is at least this. */
  public double cosCap;

  public double normalX;
  public double normalY;
  public double normalZ;

  /** A direction is in the band when its product with the normal is within ± this. */
  public double sinBand;
}
