package org.orbitsweep.engine.earth;

import java.util.Arrays;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** The constants of the Earth's gravity, in SI units, from EGM96. */
public final class EarthGravity {
  public static final double GM = 398600.4418e9;
  public static final double RADIUS = 6378137;
  public static final double J2 = 1.08262668355e-3;
  public static final double J3 = -2.53265648533e-6;
  public static final double J4 = -1.61962159137e-6;
  public static final int MAX_ZONAL_DEGREE = 6;

  private static final double[] J = {0, 0, J2, J3, J4, -2.27296082869e-7, 5.40681239107e-7};

  private EarthGravity() {}

  /** The unnormalised zonal coefficients up to a degree, indexed by degree. */
  public static double[] zonals(int degree) {
    return Arrays.copyOf(J, degree + 1);
  }

  /** The zonal terms' share of the potential (positive, m²/s²) at a point, with the pole on z. */
  public static double zonalPotential(Vector3D position, int degree) {
    double r = position.getNorm();
    double sine = position.getZ() / r;
    double previous = 1;
    double legendre = sine;
    double scale = GM / r * RADIUS / r;
    double sum = 0;
    for (int n = 2; n <= degree; n++) {
      double next = ((2 * n - 1) * sine * legendre - (n - 1) * previous) / n;
      previous = legendre;
      legendre = next;
      scale *= RADIUS / r;
      sum -= scale * J[n] * legendre;
    }
    return sum;
  }
}
