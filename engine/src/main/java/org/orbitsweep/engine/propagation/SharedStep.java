package org.orbitsweep.engine.propagation;

import org.orbitsweep.engine.orbit.KeplerianElements;

/**
 * One RK4 step for neighbouring orbits whose finite differences are wanted. Otherwise two orbits a
 * metre apart may get different steps, and then differ by their integration errors too.
 */
public final class SharedStep {
  private SharedStep() {}

  /**
   * The same dynamics with a fixed step, unless they have one already.
   *
   * @param span the seconds that are integrated
   * @param share the fraction of the tolerance that may be spent
   */
  public static Dynamics of(Dynamics given, KeplerianElements orbit, double span, double share) {
    if (given.model() != Dynamics.Model.RK4 || given.step() > 0) {
      return given;
    }
    Dynamics tighter =
        new Dynamics(
            given.model(),
            given.zonalDegree(),
            share * given.tolerance(),
            0,
            given.forces(),
            given.body());
    return given.withStep(Rk4StepSize.step(orbit, span, tighter, LawsonReference.NONE));
  }
}
