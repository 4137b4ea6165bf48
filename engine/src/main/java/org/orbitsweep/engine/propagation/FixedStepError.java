package org.orbitsweep.engine.propagation;

import org.orbitsweep.engine.earth.Window;
import org.orbitsweep.engine.orbit.KeplerianElements;

/** Estimates the position error that classical RK4 makes with a step that the user has fixed. */
public final class FixedStepError {
  private FixedStepError() {}

  /**
   * The likely along-track error at the window's end, in metres, or 0 without a fixed step. For
   * two-body motion with an eccentricity up to 0.75, the estimate is within a factor of three of
   * the true error, as long as the error is small beside the orbit.
   */
  public static double of(Satellite satellite, Window window) {
    Dynamics dynamics = satellite.dynamics();
    if (dynamics.model() != Dynamics.Model.RK4 || dynamics.step() == 0) {
      return 0;
    }
    double span =
        window.seconds() + Math.abs(Rk4Forecast.startOfIntegration(satellite.origin(), window));
    KeplerianElements orbit = Rk4Forecast.roughElements(satellite.origin());
    double bound = Rk4StepSize.errorBound(orbit, span, dynamics.step(), 1);
    // The bound treats every step as if it were at the perigee, so its slack grows with the
    // eccentricity.
    return bound / (1.44 * Math.min(4, 1 + 12 * orbit.eccentricity()));
  }
}
