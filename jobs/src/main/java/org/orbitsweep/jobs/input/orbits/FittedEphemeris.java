package org.orbitsweep.jobs.input.orbits;

import java.util.ArrayList;
import java.util.List;
import org.orbitsweep.engine.earth.Window;
import org.orbitsweep.engine.orbit.EphemerisSegment;
import org.orbitsweep.engine.orbit.OrbitDefinition;
import org.orbitsweep.engine.propagation.InterpolationError;

/**
 * An ephemeris cut to a window, without the velocities that would spoil it. Every reader counts a
 * segment's seconds from the window's start.
 *
 * @param error the estimated worst interpolation error in the part that is needed
 */
record FittedEphemeris(
    OrbitDefinition.Ephemeris table, InterpolationError.Worst error, boolean velocitiesIgnored) {
  /** An error in metres that deserves a warning. It moves a pass in low orbit by about 15 ms. */
  static final double NOTABLE_ERROR = 100;

  /** The samples kept on either side of the window, which are more than interpolation needs. */
  private static final int MARGIN = 32;

  /** The samples that a polynomial of degree 7 needs when there are no velocities. */
  private static final int FEWEST_POSITIONS = 8;

  /** Cuts an ephemeris to the first {@code seconds} of a window. */
  static FittedEphemeris of(List<EphemerisSegment> segments, Window window, double seconds) {
    List<EphemerisSegment> kept = new ArrayList<>();
    InterpolationError.Worst worst = new InterpolationError.Worst(0, 0);
    boolean velocitiesIgnored = false;
    for (EphemerisSegment whole : segments) {
      if (whole.until() < -1 || whole.from() > window.seconds() + 1) {
        continue;
      }
      EphemerisSegment segment = trimmed(whole, window);
      InterpolationError estimate = new InterpolationError(segment);
      InterpolationError.Worst error = estimate.asGiven(0, seconds);
      InterpolationError.Worst alone = estimate.fromPositions(0, seconds);
      boolean enoughPositions = segment.samples().size() >= FEWEST_POSITIONS;
      // Producers write zeros, another unit or another frame's velocities, or a few wrong ones.
      if (estimate.velocitiesContradictPositions()
          || (enoughPositions && error.metres() > Math.max(NOTABLE_ERROR, 10 * alone.metres()))) {
        velocitiesIgnored = true;
        segment = segment.withoutVelocities();
        error = alone;
      }
      if (enoughPositions || segment.hasVelocities()) {
        kept.add(segment);
        worst = error.metres() > worst.metres() ? error : worst;
      }
    }
    return new FittedEphemeris(new OrbitDefinition.Ephemeris(kept), worst, velocitiesIgnored);
  }

  private static EphemerisSegment trimmed(EphemerisSegment segment, Window window) {
    List<EphemerisSegment.DataPoint> all = segment.samples();
    int before = (int) all.stream().filter(sample -> sample.seconds() < 0).count();
    int within = (int) all.stream().filter(sample -> sample.seconds() <= window.seconds()).count();
    List<EphemerisSegment.DataPoint> near =
        all.subList(Math.max(0, before - MARGIN), Math.min(all.size(), within + MARGIN));
    return new EphemerisSegment(
        segment.frame(),
        segment.epoch(),
        near,
        Math.max(segment.from(), near.get(0).seconds()),
        Math.min(segment.until(), near.get(near.size() - 1).seconds()));
  }
}
