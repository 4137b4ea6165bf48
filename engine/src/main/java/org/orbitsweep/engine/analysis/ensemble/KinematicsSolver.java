package org.orbitsweep.engine.analysis.ensemble;

import org.orbitsweep.engine.access.Pointing;
import org.orbitsweep.engine.interval.Intervals;
import org.orbitsweep.engine.model.AntennaRateLimits;

/** Works out the {@link PassKinematics} of one pass after another, in arrays that it keeps. */
final class KinematicsSolver {
  /**
   * The samples' spacing, as a share of the time in which the line of sight changes much. They
   * crowd about a closest approach as tightly as its spike of the azimuth's rate is narrow.
   */
  private static final double SPACING = 0.4;

  private static final int LEAST_CELLS = 4;

  private final AntennaRateLimits antenna;
  private final AxisProfile azimuth = new AxisProfile(AxisProfile.Quantity.AZIMUTH_RATE);
  private final AxisProfile elevation = new AxisProfile(AxisProfile.Quantity.ELEVATION_RATE);
  private final Intervals lost = new Intervals();

  KinematicsSolver(AntennaRateLimits antenna) {
    this.antenna = antenna;
  }

  PassKinematics solve(PassTrajectory track) {
    azimuth.clear();
    elevation.clear();
    for (double t = track.start() / 1e6; t <= track.end() / 1e6; ) {
      track.path.moveTo(t);
      Pointing sight = track.station.pointingAt(track.path);
      azimuth.add(t, sight.azimuthRate());
      elevation.add(t, sight.elevationRate());
      t = next(track, t, sight.changeTime());
    }
    double azimuthRate = azimuth.solveLargest(track, antenna.azimuthRate());
    double elevationRate = elevation.solveLargest(track, antenna.elevationRate());
    lost.clear();
    if (azimuthRate > antenna.azimuthRate()) {
      AxisLag.add(track, azimuth, antenna.azimuthRate(), lost);
    }
    if (elevationRate > antenna.elevationRate()) {
      AxisLag.add(track, elevation, antenna.elevationRate(), lost);
    }
    return new PassKinematics(track, azimuthRate, elevationRate, lost.length());
  }

  /** The largest size of one quantity in a pass. */
  static double largest(PassTrajectory track, AxisProfile.Quantity quantity) {
    AxisProfile profile = new AxisProfile(quantity);
    for (double t = track.start() / 1e6; t <= track.end() / 1e6; ) {
      Pointing sight = track.at(t);
      profile.add(t, quantity.of(sight));
      t = next(track, t, sight.changeTime());
    }
    return profile.solveLargest(track, Double.POSITIVE_INFINITY);
  }

  /** The time of the next sample, which is infinite after the one at the pass's end. */
  private static double next(PassTrajectory track, double t, double changeTime) {
    double end = track.end() / 1e6;
    double step = Math.max(1e-7, Math.min(SPACING * changeTime, track.seconds() / LEAST_CELLS));
    // A sliver of a last cell would hide a hump beside it.
    return t >= end ? Double.POSITIVE_INFINITY : t + 1.1 * step >= end ? end : t + step;
  }
}
