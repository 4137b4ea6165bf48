package org.orbitsweep.engine.geodesy.tracking;

import org.orbitsweep.engine.orbit.StateVector;
import org.orbitsweep.engine.propagation.Dynamics;

/**
 * How an orbit is fitted. The sigmas, in metres and radians, divide the residuals.
 *
 * @param rejectionThreshold a row with a divided residual beyond this × max(1, rms) is left out. 0
 *     keeps all
 * @param lightTime whether a time is the reception of a signal that went there and back
 */
public record FitSettings(
    Dynamics dynamics,
    double positionSigma,
    double rangeSigma,
    double angleSigma,
    double rejectionThreshold,
    boolean lightTime) {

  /** A measurement's residuals, each over its sigma. */
  double[] divided(Measurement row, StateVector state) {
    double[] residuals = row.residuals(state, lightTime);
    for (int k = 0; k < residuals.length; k++) {
      residuals[k] /=
          switch (row.quantities().get(k)) {
            case X, Y, Z -> positionSigma;
            case RANGE -> rangeSigma;
            case AZIMUTH, ELEVATION, RIGHT_ASCENSION, DECLINATION -> angleSigma;
          };
    }
    return residuals;
  }
}
