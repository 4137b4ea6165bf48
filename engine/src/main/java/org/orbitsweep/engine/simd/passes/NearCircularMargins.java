package org.orbitsweep.engine.simd.passes;

import org.orbitsweep.engine.simd.arcs.SquaredRadii;

/**
 * Makes the margins L − s√W that {@link NearCircularKernel} solves. Below, r is the satellite's
 * position, q = r² its {@link SquaredRadii squared radius}, and p the site's position.
 */
public abstract sealed class NearCircularMargins
    permits ScalarNearCircularMargins, VectorNearCircularMargins {
  /** The most that a cone's W may change along an arc, as a share, for its series to hold. */
  private static final double GREATEST_CHANGE = 0.03;

  /**
   * Whether a cone's margin keeps to the arcs' accuracy on a near-circular arc. It does not if the
   * cone's edge is nearly vertical, or if it grazes the Earth.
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
   * Pairs a run of lanes with an arc, for their masks. The next few lanes may be overwritten.
   *
   * <p>This is the margin of {@link RiseSetKernel}: s is the mask's sine, L = h + Rs², and W = (r −
   * c)² − R² + R²s², where c is the centre of the ball of radius R that touches the site from
   * below.
   */
  public abstract void expandMask(
      double[] arcs, double[] radii, int arc, SightBatch batch, int firstLane, int endLane);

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
  abstract void expandConeLanes(
      double[] arcs,
      double[] radii,
      int arc,
      double sinSquared,
      SightBatch batch,
      int firstLane,
      int endLane);

  /**
   * Turns L into the margin in every lane. The series of √W follows from its square, term by term.
   */
  abstract void subtractRoot(SightBatch batch);
}
