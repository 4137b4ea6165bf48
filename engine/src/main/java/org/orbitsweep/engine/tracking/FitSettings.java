package org.orbitsweep.engine.tracking;

import org.orbitsweep.engine.orbit.State;
import org.orbitsweep.engine.propagation.Dynamics;

/**
 * How an orbit is fitted. The sigmas, in metres and radians, divide the residuals.
 *
 * @param reject a row with a divided residual beyond this × max(1, rms) is left out. 0 keeps all
 * @param lightTime whether a time is the reception of a signal that went there and back
 */
public record FitSettings(
    Dynamics dynamics,
    double positionSigma,
    double rangeSigma,
    double angleSigma,
    double reject,
    boolean lightTime) {

  /** A measurement's residuals, each over its sigma. */
  double[] divided(Measurement row, State state) {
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
