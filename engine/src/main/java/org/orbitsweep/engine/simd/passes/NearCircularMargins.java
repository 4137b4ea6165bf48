package org.orbitsweep.engine.simd.passes;

import static java.lang.Math.sqrt;
import static org.orbitsweep.engine.simd.formula.Loops.lanes;
import static org.orbitsweep.engine.simd.passes.NearCircularKernel.FACTOR;
import static org.orbitsweep.engine.simd.passes.NearCircularKernel.MARGIN_DEGREE;
import static org.orbitsweep.engine.simd.passes.NearCircularKernel.POLYNOMIAL;
import static org.orbitsweep.engine.simd.passes.NearCircularKernel.RADICAND;
import static org.orbitsweep.engine.simd.passes.SightBatch.DEGREE;
import static org.orbitsweep.engine.simd.passes.SightBatch.ROW;
import static org.orbitsweep.engine.simd.passes.SightBatch.SIN_MASK;
import static org.orbitsweep.engine.simd.platform.FusedMultiplyAdd.fma;

import org.orbitsweep.engine.simd.arcs.ArcBatch;
import org.orbitsweep.engine.simd.arcs.SquaredRadii;
import org.orbitsweep.engine.simd.formula.Twins;
import org.orbitsweep.engine.simd.formula.Xyz;
import org.orbitsweep.engine.simd.platform.Form;

/**
 * Makes the margins L − s√W that {@link NearCircularKernel} solves. Below, r is the satellite's
 * position, q = r² its {@link SquaredRadii squared radius}, and p the site's position.
 */
@Twins("NearCircularMargins")
public sealed class NearCircularMargins
    permits ScalarNearCircularMargins, VectorNearCircularMargins {
  /** The most that a cone's W may change along an arc, as a share, for the series of √W to hold. */
  private static final double GREATEST_CHANGE = 0.03;

  NearCircularMargins() {}

  static NearCircularMargins of(Form form) {
    return form == Form.VECTOR ? new VectorNearCircularMargins() : new ScalarNearCircularMargins();
  }

  /**
   * Whether a cone's margin keeps to the arcs' accuracy on a near-circular arc. The margin is too
   * coarse if the cone's edge is nearly vertical, or grazes the Earth.
   *
   * @param cosEdge the greatest cosine of the elevation at which the cone's edge meets a site
   */
  public static boolean admitsCone(double[] radii, int arc, double cosEdge) {
    int at = arc * SquaredRadii.SIZE;
    double sinSquared = 1 - cosEdge * cosEdge;
    return sinSquared < NearCircularKernel.HIGHEST_SIN_MASK * NearCircularKernel.HIGHEST_SIN_MASK
        && radii[at + SquaredRadii.VARIATION] * cosEdge * cosEdge
            < GREATEST_CHANGE * sinSquared * radii[at];
  }

  /**
   * Writes L, s and W of the masks of the lanes in [firstLane, endLane), for one arc. The next few
   * lanes may be overwritten.
   *
   * <p>This is the margin of {@link RiseSetKernel}: s is the mask's sine, L = h + Rs², and W = (r −
   * c)² − R² + R²s², where c is the centre of the ball of radius R that touches the site from
   * below.
   */
  public void expandMask(
      double[] arcs, double[] radii, int arc, SightBatch batch, int firstLane, int endLane) {
    double[] rows = batch.rows;
    int terms = arc * ArcBatch.COEFFICIENTS;
    int q = arc * SquaredRadii.SIZE;
    double radius = batch.innerRadius;
    for (int i : lanes(firstLane, endLane)) {
      Site site = Site.read(rows, i);
      double s = rows[SIN_MASK + i];
      double rs = radius * s;
      // The centre c lies in the site's meridian. These are the two components of −2c there.
      double depth = radius - site.up();
      double byOutward = fma(depth, site.cosLat(), site.north() * site.sinLat()) * 2;
      double byZ = (depth * site.sinLat() - site.north() * site.cosLat()) * 2;
      double constant =
          fma(site.north(), site.north(), fma(depth, depth, rs * rs))
              + (radii[q] - radius * radius);
      for (int power = 0; power <= DEGREE; power++) {
        Xyz r = Xyz.of(arcs, terms + 3 * power);
        double outward = site.outward(r);
        double polar =
            power == 0 ? fma(r.z(), site.sinLat(), rs * s - site.up()) : r.z() * site.sinLat();
        rows[POLYNOMIAL + power * ROW + i] = fma(outward, site.cosLat(), polar);
        rows[RADICAND + power * ROW + i] =
            fma(outward, byOutward, fma(r.z(), byZ, power == 0 ? constant : radii[q + power]));
      }
      rows[POLYNOMIAL + MARGIN_DEGREE * ROW + i] = 0;
      rows[RADICAND + MARGIN_DEGREE * ROW + i] = radii[q + MARGIN_DEGREE];
      rows[FACTOR + i] = s;
    }
  }

  /**
   * As {@link #expandMask}, for a cone of half angle α about the geocentric nadir, on the near side
   * of the Earth. By the law of cosines s = 1, L = p·r − q sin²α, and W = q cos²α (p² − q sin²α).
   */
  public final void expandCone(
      double[] arcs,
      double[] radii,
      int arc,
      double sinSquared,
      SightBatch batch,
      int firstLane,
      int endLane) {
    int at = arc * SquaredRadii.SIZE;
    double q0 = radii[at];
    double q1 = radii[at + 1];
    double q2 = radii[at + 2];
    double q3 = radii[at + 3];
    double q4 = radii[at + 4];
    double q5 = radii[at + 5];
    double[] squares = batch.fourthPowerOfRadius;
    squares[0] = q0 * q0;
    squares[1] = 2 * q0 * q1;
    squares[2] = 2 * q0 * q2 + q1 * q1;
    squares[3] = 2 * (q0 * q3 + q1 * q2);
    squares[4] = 2 * (q0 * q4 + q1 * q3) + q2 * q2;
    squares[5] = 2 * (q0 * q5 + q1 * q4 + q2 * q3);
    squares[6] = 2 * (q0 * radii[at + 6] + q1 * q5 + q2 * q4) + q3 * q3;
    expandConeLanes(arcs, radii, arc, sinSquared, batch, firstLane, endLane);
  }

  /** Takes the terms of q² from the batch. */
  void expandConeLanes(
      double[] arcs,
      double[] radii,
      int arc,
      double sinSquared,
      SightBatch batch,
      int firstLane,
      int endLane) {
    double[] rows = batch.rows;
    double[] squares = batch.fourthPowerOfRadius;
    double cosSquared = 1 - sinSquared;
    for (int i : lanes(firstLane, endLane)) {
      Site site = Site.read(rows, i);
      Xyz p = site.position();
      double weight = fma(site.up(), site.up(), site.north() * site.north()) * cosSquared;
      for (int power = 0; power <= MARGIN_DEGREE; power++) {
        double q = radii[arc * SquaredRadii.SIZE + power];
        rows[POLYNOMIAL + power * ROW + i] =
            power > DEGREE
                ? -sinSquared * q
                : p.dotPlus(Xyz.of(arcs, arc * ArcBatch.COEFFICIENTS + 3 * power), -sinSquared * q);
        rows[RADICAND + power * ROW + i] =
            fma(weight, q, -sinSquared * cosSquared * squares[power]);
      }
      rows[FACTOR + i] = 1;
    }
  }

  /**
   * Turns L into the margin in every lane. The series g of √W follows from g² = W, term by term:
   * 2g₀gₖ = Wₖ − Σ gⱼgₖ₋ⱼ for j in [1, k). The last term leaves out g₃², which is negligible.
   */
  void subtractRoot(SightBatch batch) {
    double[] rows = batch.rows;
    for (int i : lanes(batch.size)) {
      double[] g = new double[MARGIN_DEGREE + 1];
      double[] minusRatio = new double[MARGIN_DEGREE + 1];
      g[0] = sqrt(rows[RADICAND + i]);
      double perTwice = 0.5 / g[0];
      double minusPerRoot = perTwice * -2;
      for (int k = 1; k <= MARGIN_DEGREE; k++) {
        g[k] = rows[RADICAND + k * ROW + i] * perTwice;
        for (int j = k < 4 ? k / 2 : 2; j >= 1; j--) {
          g[k] = fma(minusRatio[j], 2 * j == k ? g[j] * 0.5 : g[k - j], g[k]);
        }
        minusRatio[k] = g[k] * minusPerRoot;
      }
      double minusS = -rows[FACTOR + i];
      for (int k = 0; k <= MARGIN_DEGREE; k++) {
        rows[POLYNOMIAL + k * ROW + i] = fma(minusS, g[k], rows[POLYNOMIAL + k * ROW + i]);
      }
    }
  }
}
