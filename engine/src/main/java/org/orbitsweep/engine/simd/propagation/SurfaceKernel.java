package org.orbitsweep.engine.simd.propagation;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orbitsweep.engine.earth.Ellipsoid;
import org.orbitsweep.engine.earth.SimpleAtmosphere;
import org.orbitsweep.engine.earth.Sun;
import org.orbitsweep.engine.simd.platform.Form;

/** The forces that act on a satellite's surface, for the trial states of a {@link Rk4Stage}. */
public abstract sealed class SurfaceKernel permits ScalarSurface, VectorSurface {
  /** Sunlight's pressure at 1 au, 4.56 µPa, times the square of that distance. */
  static final double SUNLIGHT = 4.56e-6 * Sun.ASTRONOMICAL_UNIT * Sun.ASTRONOMICAL_UNIT;

  /** exp(x) is taken as exp(x/64)⁶⁴, by Taylor to the fifth power: good to 1e-7 at 600 km. */
  static final int SQUARINGS = 6;

  static final double PER_HEIGHT = -1 / (SimpleAtmosphere.SCALE_HEIGHT * (1 << SQUARINGS));

  /** The density stops falling at 3,000 km, where it is 1e-30 kg/m³. */
  static final double THINNEST = 2800e3 * PER_HEIGHT;

  /**
   * The share of the Sun's disc that shows over a straight limb, less a half and over x, as a
   * polynomial in x². x is the height of the Sun's centre in its own radii. Good to 0.7% of the
   * disc.
   */
  static final double[] DISC = {0.6366, -0.1061, 0.05225, -0.08275};

  public static SurfaceKernel of(Form form) {
    return form == Form.VECTOR ? new VectorSurface() : new ScalarSurface();
  }

  /**
   * Adds drag in the {@link SimpleAtmosphere}, at rest in the frame of the states. The height is
   * Long's (1975) series to the square of the flattening, good to 0.2 m.
   *
   * @param pole the ellipsoid's axis
   * @param scale multiplies the density
   */
  public abstract void addSimpleDrag(Rk4Stage stage, Ellipsoid shape, Vector3D pole, double scale);

  /** Adds the pressure of sunlight on a sphere, with the umbra and penumbra of a round Earth. */
  public abstract void addSunlight(Rk4Stage stage, Vector3D sun);
}
