package org.orbitsweep.engine.simd.propagation;

import org.orbitsweep.engine.earth.GravityField;

/**
 * The terms of a field from degree 2 up, laid out for Pines's (1973) sums, which have no
 * singularity at the poles.
 *
 * <p>With (s, t, u) the unit vector to the satellite, a term is (R/r)ⁿ Aₙₘ(u) Re[(C − iS)(s +
 * it)ᵐ], where Aₙₘ is the mth derivative of a Legendre polynomial. Each Aₙₘ is scaled to a leading
 * coefficient of 1, which leaves one constant in the recurrence. Since the slope of Aₙₘ₋₁ is a
 * multiple of Aₙₘ, one sweep up the column of order m feeds all three components of the gradient.
 */
public final class PinesCoefficients {
  // The doubles of one term. The weights come in pairs, for the cosine and for the sine.
  static final int SIDEWAYS = 0;
  static final int POLEWARD = 2;
  static final int OUTWARD = 4;

  /** b in Aₙ₊₁ = u Aₙ + b Aₙ₋₁. */
  static final int RECURRENCE = 6;

  static final int TERM = 7;

  final double gm;
  final double radius;

  /** For each order, its terms, from the degree n = m upward. */
  final double[][] columns;

  public PinesCoefficients(GravityField field) {
    gm = field.gm();
    radius = field.radius();
    columns = new double[Math.min(field.degree(), field.order() + 1) + 1][];
    double[] leading = new double[field.degree() + 1];
    double diagonal = 1;
    for (int m = 0; m < columns.length; m++) {
      diagonal *= m == 0 ? 1 : Math.sqrt((2 * m + 1.0) / (m == 1 ? 1 : 2 * m));
      columns[m] = column(field, m, diagonal, leading);
    }
  }

  /**
   * {@code leading} holds the leading coefficients of order m − 1, and receives those of order m.
   */
  private static double[] column(GravityField field, int m, double diagonal, double[] leading) {
    double[] column = new double[(field.degree() - m + 1) * TERM];
    double lead = diagonal;
    for (int n = m; n <= field.degree(); n++) {
      int at = (n - m) * TERM;
      if (n >= 2) {
        column[at + SIDEWAYS] = m * lead * field.cosine(n, m);
        column[at + SIDEWAYS + 1] = m * lead * field.sine(n, m);
        column[at + OUTWARD] = (n + m + 1) * lead * field.cosine(n, m);
        column[at + OUTWARD + 1] = (n + m + 1) * lead * field.sine(n, m);
      }
      if (n >= 2 && m > 0) {
        column[at + POLEWARD] = (n - m + 1) * leading[n] * field.cosine(n, m - 1);
        column[at + POLEWARD + 1] = (n - m + 1) * leading[n] * field.sine(n, m - 1);
      }
      column[at + RECURRENCE] = (m * m - n * n) / (4.0 * n * n - 1);
      leading[n] = lead;
      lead *= Math.sqrt((2 * n + 1.0) * (2 * n + 3) / ((n + 1 - m) * (n + 1 + m)));
    }
    return column;
  }
}
