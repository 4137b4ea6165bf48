package org.orbitsweep.engine.geodesy.tracking;

import java.util.List;
import org.hipparchus.linear.RealMatrix;
import org.orbitsweep.engine.orbit.StateVector;

/**
 * A least-squares orbit at its epoch, in EME2000.
 *
 * @param covariance of x, y and z in metres and their rates in m/s, not scaled by the rms
 * @param rms of the residuals that are used, each divided by its sigma
 * @param rows one for each measurement, in their order
 */
public record OrbitFit(StateVector state, RealMatrix covariance, double rms, List<Residuals> rows) {

  /** A measurement's {@link Measurement#residuals}, and whether it was kept. */
  public record Residuals(double[] residuals, boolean used) {}

  public int used() {
    return (int) rows.stream().filter(Residuals::used).count();
  }
}
