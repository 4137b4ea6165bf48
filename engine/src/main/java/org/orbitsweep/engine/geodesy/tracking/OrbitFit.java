package org.orbitsweep.engine.geodesy.tracking;

import java.util.List;
import org.hipparchus.linear.RealMatrix;
import org.orbitsweep.engine.orbit.StateVector;

/**
 * A least-squares orbit at its epoch, in EME2000.
 *
 * @param covariance of x, y, z in metres and their rates, not scaled by the rms
 * @param rms of the divided residuals that are used
 * @param rows one for each measurement, in their order
 */
public record OrbitFit(StateVector state, RealMatrix covariance, double rms, List<Residuals> rows) {

  /** A measurement's {@link Measurement#residuals}, and whether it was kept. */
  public record Residuals(double[] residuals, boolean used) {}

  public int used() {
    return (int) rows.stream().filter(Residuals::used).count();
  }
}
