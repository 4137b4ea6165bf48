package org.orbitsweep.engine.propagation;

import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orbitsweep.engine.earth.EarthGravity;
import org.orbitsweep.engine.orbit.EphemerisSegment;

/**
 * Estimates, from a segment of an ephemeris alone, how far its interpolation strays between the
 * samples. The estimate is the change that one more sample makes to the polynomial, which is the
 * next term of Newton's series. Velocities are judged by the polynomial through the positions
 * alone. Errors are in metres, and times in the segment's seconds. On Keplerian orbits the estimate
 * is within a factor of four of the true error.
 */
public final class InterpolationError {
  /** The worst error over some span, and the time at which it occurs. */
  public record Worst(double metres, double seconds) {}

  /** Wrong velocities cancel in the middle of an interval, and show most at its quarters. */
  private static final double[] SHARES = {0.25, 0.5, 0.75};

  /** A disagreement of this many times the positions' own error is blamed on the velocities. */
  private static final double SIGNIFICANT = 4;

  /** The rounding of a file's digits stays below this, in metres. */
  private static final double ROUNDING = 2;

  /** Allows for eccentricity and the Earth's turning, where a circular orbit has to stand in. */
  private static final double RATE_MARGIN = 1.5;

  private final EphemerisSegment segment;
  private final double[] ofPositions;
  private final double[] ofStates;
  private int contradicted;

  public InterpolationError(EphemerisSegment segment) {
    this.segment = segment;
    int intervals = segment.samples().size() - 1;
    ofPositions = new double[intervals];
    ofStates = new double[intervals];
    Series lagrange = new Series(segment, false);
    Series hermite = segment.hasVelocities() ? new Series(segment, true) : lagrange;
    for (int k = 0; k < intervals; k++) {
      double disagreement = 0;
      for (double share : SHARES) {
        double t = time(k) + share * (time(k + 1) - time(k));
        ofPositions[k] = Math.max(ofPositions[k], lagrange.error(t));
        ofStates[k] = Math.max(ofStates[k], hermite.error(t));
        disagreement = Math.max(disagreement, hermite.position(t).distance(lagrange.position(t)));
      }
      if (disagreement > SIGNIFICANT * ofPositions[k] + ROUNDING) {
        contradicted++;
        ofStates[k] = Math.max(ofStates[k], disagreement);
      }
    }
  }

  /**
   * Whether most velocities disagree with the rate of the positions. A burn upsets only a few
   * velocities.
   */
  public boolean velocitiesContradictPositions() {
    return 2 * contradicted > ofStates.length;
  }

  /** The worst error between two times, with the velocities if the segment has them. */
  public Worst asGiven(double from, double until) {
    return worst(ofStates, from, until);
  }

  /** The worst error between two times, were the velocities ignored. */
  public Worst fromPositions(double from, double until) {
    return worst(ofPositions, from, until);
  }

  private Worst worst(double[] errors, double from, double until) {
    double first = Math.max(from, segment.from());
    double last = Math.min(until, segment.until());
    Worst worst = new Worst(0, first);
    for (int k = 0; k < errors.length; k++) {
      boolean used =
          first < last
              ? time(k) < last && time(k + 1) > first
              : time(k) <= last && time(k + 1) >= first;
      if (used && errors[k] > worst.metres()) {
        worst = new Worst(errors[k], Math.min(last, Math.max(first, (time(k) + time(k + 1)) / 2)));
      }
    }
    return worst;
  }

  private double time(int sample) {
    return segment.samples().get(sample).seconds();
  }

  /**
   * The polynomial that propagation uses, and for comparison the polynomial through one more
   * sample, or one fewer if the segment has no more.
   */
  private static final class Series {
    private final List<EphemerisSegment.DataPoint> samples;
    private final int repeats;
    private final boolean spare;
    private final Interpolant used;
    private final Interpolant other;

    Series(EphemerisSegment segment, boolean rates) {
      samples = segment.samples();
      repeats = rates ? 2 : 1;
      int width = rates ? Interpolant.STATES : Interpolant.POSITIONS;
      spare = samples.size() > width;
      used = new Interpolant(segment, rates, width);
      other = new Interpolant(segment, rates, spare ? width + 1 : Math.max(2, samples.size() - 1));
    }

    Vector3D position(double t) {
      return used.at(t).position();
    }

    double error(double t) {
      double change = other.at(t).position().distance(position(t));
      if (spare) {
        return change;
      }
      // The last term overstates the next term, and a segment of two samples has no term to drop.
      return samples.size() == 2 ? circularRemainder(t) : Math.min(change, circularRemainder(t));
    }

    /** Cauchy's remainder of the polynomial through every sample, on a circular orbit. */
    private double circularRemainder(double t) {
      double radius = position(t).getNorm();
      double rate = RATE_MARGIN * Math.sqrt(EarthGravity.GM / radius) / radius;
      double remainder = radius;
      for (int k = 0; k < repeats * samples.size(); k++) {
        remainder *= rate * Math.abs(t - samples.get(k / repeats).seconds()) / (k + 1);
      }
      return remainder;
    }
  }

  /**
   * The distance between a satellite's positions in two segments at a time. The segments must share
   * a frame and an epoch.
   */
  public static double distance(EphemerisSegment one, EphemerisSegment other, double seconds) {
    return new Interpolant(one)
        .at(seconds)
        .position()
        .distance(new Interpolant(other).at(seconds).position());
  }
}
