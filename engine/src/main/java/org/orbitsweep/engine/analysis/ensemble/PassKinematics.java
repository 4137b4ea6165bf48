package org.orbitsweep.engine.analysis.ensemble;

/**
 * What a pass asks of an antenna: the largest sizes of its rates and accelerations, in radians and
 * seconds. The accelerations are solved when they are asked for, since only a row has them.
 *
 * @param keyhole the seconds for which the antenna is off the satellite: from when an axis cannot
 *     keep up, until it has caught up again at its greatest rate
 */
record PassKinematics(
    PassTrajectory track, double azimuthRate, double elevationRate, double keyhole) {
  double azimuthAcceleration() {
    return KinematicsSolver.largest(track, AxisProfile.Quantity.AZIMUTH_ACCELERATION);
  }

  double elevationAcceleration() {
    return KinematicsSolver.largest(track, AxisProfile.Quantity.ELEVATION_ACCELERATION);
  }
}
