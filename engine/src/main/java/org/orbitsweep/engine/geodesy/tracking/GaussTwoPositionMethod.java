package org.orbitsweep.engine.geodesy.tracking;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.FastMath;
import org.hipparchus.util.SinCos;
import org.orbitsweep.engine.earth.EarthGravity;
import org.orbitsweep.engine.orbit.StateVector;

/**
 * The Kepler orbit through two positions, the short way round, by Gauss's ratio of the sector to
 * the triangle (Lupovka and Lupovka, task 3). His two equations are solved in full, where the
 * textbook's continued fraction is 9 km out over a quarter of a low orbit.
 */
public final class GaussTwoPositionMethod {
  /** The sine of the least angle between two positions that fixes their plane. */
  static final double COLLINEAR = 1e-7;

  private static final double SERIES_LIMIT = 1e-3;
  private static final double LONGEST_ELLIPSE = 1 - 1e-9;

  private GaussTwoPositionMethod() {}

  /** The orbit through two positions, given in order of time. */
  public static TwoBodyOrbit orbit(PositionFix first, PositionFix second) {
    if (second.time() <= first.time()) {
      throw new UnsolvableException("the two positions have the same time. Remove or correct one.");
    }
    if (areCollinear(first.position(), second.position())) {
      throw new UnsolvableException(
          "the two positions are collinear with the Earth's centre, so they fix no plane. Choose two that are not.");
    }
    return tryOrbit(first, second)
        .orElseThrow(
            () ->
                new UnsolvableException(
                    "the orbit through the two positions is unbound: no ellipse covers that distance in that time. Check the times and the units."));
  }

  static boolean areCollinear(Vector3D a, Vector3D b) {
    return a.crossProduct(b).getNorm() <= COLLINEAR * a.getNorm() * b.getNorm();
  }

  /** As {@link #orbit}, but empty where that method would throw. */
  static Optional<TwoBodyOrbit> tryOrbit(PositionFix first, PositionFix second) {
    Vector3D from = first.position();
    Vector3D to = second.position();
    double seconds = second.time() - first.time();
    if (seconds <= 0 || areCollinear(from, to)) {
      return Optional.empty();
    }
    SinCos half = FastMath.sinCos(Vector3D.angle(from, to) / 2);
    double kappa = 2 * Math.sqrt(from.getNorm() * to.getNorm()) * half.cos();
    double l = (from.getNorm() + to.getNorm()) / (2 * kappa) - 0.5;
    double m = EarthGravity.GM * seconds * seconds / (kappa * kappa * kappa);
    // x is sin² of a quarter of the eccentric anomaly swept. It is 0 on a parabola.
    DoubleUnaryOperator excess = x -> ratio(l, x) * Math.sqrt(Math.max(0, l + x)) - Math.sqrt(m);
    if (!(excess.applyAsDouble(0) < 0 && excess.applyAsDouble(LONGEST_ELLIPSE) > 0)) {
      return Optional.empty();
    }
    double x =
        new BrentSolver(1e-15, 1e-17, 0).solve(500, excess::applyAsDouble, 0, LONGEST_ELLIPSE);
    double lagrangeG = seconds / ratio(l, x);
    double p = from.crossProduct(to).getNormSq() / (EarthGravity.GM * lagrangeG * lagrangeG);
    double lagrangeF = 1 - 2 * to.getNorm() / p * half.sin() * half.sin();
    StateVector state =
        new StateVector(from, new Vector3D(1 / lagrangeG, to, -lagrangeF / lagrangeG, from));
    return state.isBound()
        ? Optional.of(TwoBodyOrbit.through(first.time(), state))
        : Optional.empty();
  }

  /**
   * The area of the orbit's sector between the two positions, divided by that of the triangle that
   * they make with the centre.
   */
  private static double ratio(double l, double x) {
    if (x < SERIES_LIMIT) {
      return 1 + (l + x) * 4 / 3 * (1 + 6 * x / 5 * (1 + 8 * x / 7 * (1 + 10 * x / 9)));
    }
    double g = 2 * FastMath.asin(Math.sqrt(x));
    return 1 + (l + x) * (2 * g - FastMath.sin(2 * g)) / FastMath.pow(FastMath.sin(g), 3);
  }
}
