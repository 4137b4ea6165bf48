package org.orbitsweep.engine.simd.propagation;

import static java.lang.Math.abs;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.sqrt;
import static org.orbitsweep.engine.simd.formula.Loops.lanes;
import static org.orbitsweep.engine.simd.platform.FusedMultiplyAdd.fma;
import static org.orbitsweep.engine.simd.propagation.Rk4Stage.DISTANCE;
import static org.orbitsweep.engine.simd.propagation.Rk4Stage.DRAG_AREA;
import static org.orbitsweep.engine.simd.propagation.Rk4Stage.LIGHT_AREA;
import static org.orbitsweep.engine.simd.propagation.Rk4Stage.PER_DISTANCE;
import static org.orbitsweep.engine.simd.propagation.StateBatch.VX;
import static org.orbitsweep.engine.simd.propagation.StateBatch.X;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orbitsweep.engine.earth.EarthGravity;
import org.orbitsweep.engine.earth.Ellipsoid;
import org.orbitsweep.engine.earth.SimpleAtmosphere;
import org.orbitsweep.engine.earth.Sun;
import org.orbitsweep.engine.simd.formula.Polynomial;
import org.orbitsweep.engine.simd.formula.Twins;
import org.orbitsweep.engine.simd.formula.Xyz;
import org.orbitsweep.engine.simd.platform.Form;

/** The forces that act on a satellite's surface, for the trial states of a {@link Rk4Stage}. */
@Twins("Surface")
public sealed class SurfaceKernel permits ScalarSurface, VectorSurface {
  /** Sunlight's pressure at 1 au, 4.56 µPa, times the square of that distance. */
  static final double SUNLIGHT = 4.56e-6 * Sun.ASTRONOMICAL_UNIT * Sun.ASTRONOMICAL_UNIT;

  /** exp(x) is taken as exp(x/64)⁶⁴, by Taylor to the fifth power: good to 1e-7 at 600 km. */
  static final int SQUARINGS = 6;

  static final double PER_HEIGHT = -1 / (SimpleAtmosphere.SCALE_HEIGHT * (1 << SQUARINGS));

  /** The density stops falling at 3,000 km, where it is 1e-30 kg/m³. */
  static final double THINNEST = 2800e3 * PER_HEIGHT;

  /**
   * The share of the Sun's disc that shows over a straight limb is ½ + x P(x²), and these are the
   * terms of P. x is the height of the Sun's centre in solar radii. Good to 0.7% of the disc.
   */
  static final double[] DISC = {0.6366, -0.1061, 0.05225, -0.08275};

  private static final int DISC_DEGREE = 3;

  SurfaceKernel() {}

  public static SurfaceKernel of(Form form) {
    return form == Form.VECTOR ? new VectorSurface() : new ScalarSurface();
  }

  /**
   * Adds drag in the {@link SimpleAtmosphere}, which is at rest in the frame of the states. The
   * height is Long's (1975) series to the square of the flattening, good to 0.2 m.
   *
   * @param pole the ellipsoid's axis
   * @param scale multiplies the density
   */
  public void addSimpleDrag(Rk4Stage stage, Ellipsoid shape, Vector3D pole, double scale) {
    double[] rows = stage.rows;
    int sum = stage.sum;
    double radius = shape.equatorialRadius();
    double flat = radius * shape.flattening();
    double flat2 = flat * shape.flattening();
    double base = radius + SimpleAtmosphere.BASE_HEIGHT;
    double density = -0.5 * scale * SimpleAtmosphere.BASE_DENSITY;
    Xyz north = Xyz.of(pole);
    for (int i : lanes(stage.size)) {
      double perR = rows[PER_DISTANCE + i];
      double sine = Xyz.read(rows, X + i).dot(north) * perR;
      double sine2 = sine * sine;
      double dip = fma(1 - sine2, fma(perR, 2 * radius * flat2, -0.5 * flat2), flat);
      double thinning = thinningAt(fma(sine2, dip, rows[DISTANCE + i] - base));
      Xyz v = Xyz.read(rows, VX + i);
      double brake = rows[DRAG_AREA + i] * density * v.norm() * thinning;
      Xyz.read(rows, sum + i).plus(brake, v).write(rows, sum + i);
    }
  }

  /**
   * Adds drag in air that turns with the Earth.
   *
   * @param density the row of {@code air} that holds each lane's density, in kg/m³
   * @param scale multiplies the density
   * @param spin the Earth's angular velocity, in radians a second
   */
  public void addDrag(Rk4Stage stage, double[] air, int density, double scale, Vector3D spin) {
    double[] rows = stage.rows;
    int sum = stage.sum;
    Xyz turn = Xyz.of(spin);
    for (int i : lanes(stage.size)) {
      Xyz wind = turn.cross(Xyz.read(rows, X + i)).minus(Xyz.read(rows, VX + i));
      double push = air[density + i] * (0.5 * scale) * rows[DRAG_AREA + i] * wind.norm();
      Xyz.read(rows, sum + i).plus(push, wind).write(rows, sum + i);
    }
  }

  /** The density as a share of that at the base, for a height above the base in metres. */
  private static double thinningAt(double height) {
    double u = height * PER_HEIGHT;
    u = u < THINNEST ? THINNEST : u;
    double u2 = u * u;
    double exp = fma(fma(fma(u, 1 / 120.0, 1 / 24.0), u2, fma(u, 1 / 6.0, 0.5)), u2, u + 1);
    for (int k = 0; k < SQUARINGS; k++) {
      exp *= exp;
    }
    return exp;
  }

  /** Adds the pressure of sunlight on a sphere, with the umbra and penumbra of a round Earth. */
  public void addSunlight(Rk4Stage stage, Vector3D sun) {
    double[] rows = stage.rows;
    int sum = stage.sum;
    double perSunRadius = sun.getNorm() / Sun.RADIUS;
    Xyz source = Xyz.of(sun);
    for (int i : lanes(stage.size)) {
      Xyz r = Xyz.read(rows, X + i);
      Xyz away = r.minus(source);
      double perR = rows[PER_DISTANCE + i];
      double perD = 1 / away.norm();
      // The angle between the centres of the Sun and the Earth, and the Earth's angular radius.
      double cosApart = r.dot(away) * perR * perD;
      double sinLimb = perR * EarthGravity.RADIUS;
      double sines = (1 - cosApart * cosApart) * (1 - sinLimb * sinLimb);
      double overLimb = max(sqrt(abs(sines)) - cosApart * sinLimb, -cosApart);
      double x = min(max(overLimb * perSunRadius, -1), 1);
      double share = fma(Polynomial.of(DISC, DISC_DEGREE).value(x * x), x, 0.5);
      double push = share * rows[LIGHT_AREA + i] * (perD * perD * perD * SUNLIGHT);
      Xyz.read(rows, sum + i).plus(push, away).write(rows, sum + i);
    }
  }
}
