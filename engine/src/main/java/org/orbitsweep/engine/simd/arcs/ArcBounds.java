package org.orbitsweep.engine.simd.arcs;

/**
 * The layout of the bounds that are certain to contain an arc, as seen from the Earth's centre: a
 * greatest radius, a spherical cap about the arc's middle, and a band about the plane of the
 * position and the velocity there. The pass search skips the sites that cannot see into these
 * bounds. Directions are in ITRF.
 */
public final class ArcBounds {
  /** The unit vector to the arc's middle. */
  public static final int AXIS = 0;

  /** The unit normal of the band's plane. */
  public static final int NORMAL = 3;

  /** The reciprocal of the greatest radius in metres. */
  public static final int INVERSE_MAX_RADIUS = 6;

  // The cosine and the sine of the cap's angular radius, and the sine of the band's half width.
  public static final int COS_CAP = 7;
  public static final int SIN_CAP = 8;
  public static final int SIN_BAND = 9;
  public static final int SIZE = 10;

  private ArcBounds() {}
}
