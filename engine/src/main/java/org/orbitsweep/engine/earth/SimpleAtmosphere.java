package org.orbitsweep.engine.earth;

import org.hipparchus.util.FastMath;

/** The exponential atmosphere of Kolodyazhny, Posudevsky and Paltsev (2014). */
public final class SimpleAtmosphere {
  /** In kg/m³, at {@link #BASE_HEIGHT}. */
  public static final double BASE_DENSITY = 2e-10;

  public static final double BASE_HEIGHT = 200e3;
  public static final double SCALE_HEIGHT = 60e3;

  private SimpleAtmosphere() {}

  /** In kg/m³, at a height in metres above the ellipsoid. */
  public static double density(double height) {
    return BASE_DENSITY * FastMath.exp((BASE_HEIGHT - height) / SCALE_HEIGHT);
  }
}
