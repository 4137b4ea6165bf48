package org.orbitsweep.engine.geodesy.tracking;

import org.orbitsweep.engine.orbit.StateVector;
import org.orbitsweep.engine.propagation.Dynamics;

/**
 * How an orbit is fitted. The sigmas are in metres and radians, and a residual is normalised by
 * dividing it by its sigma.
 *
 * @param rejectionThreshold a measurement with a normalised residual beyond this × max(1, rms) is
 *     rejected. 0 keeps all
 * @param lightTime whether a measurement's time is that of the reception of a two-way signal
 */
public record FitSettings(
    Dynamics dynamics,
    double positionSigma,
    double rangeSigma,
    double angleSigma,
    double rejectionThreshold,
    boolean lightTime) {

  /** A measurement's residuals, each over its sigma. */
  double[] normalisedResiduals(Measurement row, StateVector state) {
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
