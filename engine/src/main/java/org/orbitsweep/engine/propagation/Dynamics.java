package org.orbitsweep.engine.propagation;

import java.io.Serializable;

/**
 * How a satellite is propagated. Only RK4 reads anything but {@code model}.
 *
 * @param zonalDegree the highest zonal harmonic. A gravity field replaces them, and this is then
 *     only the degree to which mean elements are made osculating
 * @param tolerance the integration error allowed at the window's end, in metres
 * @param step the step in seconds, or 0 to derive it from the tolerance
 */
public record Dynamics(
    Model model,
    int zonalDegree,
    double tolerance,
    double step,
    PerturbingForces forces,
    SpacecraftProperties body)
    implements Serializable {

  /** SGP4 is for element sets and INTERPOLATED for ephemerides. Both may also start RK4. */
  public enum Model {
    RK4,
    KEPLER,
    SECULAR,
    ANALYTIC,
    SGP4,
    INTERPOLATED
  }

  /** Under the zonal terms alone. */
  public Dynamics(Model model, int zonalDegree, double tolerance, double step) {
    this(
        model,
        zonalDegree,
        tolerance,
        step,
        PerturbingForces.NONE,
        SpacecraftProperties.POINT_MASS);
  }

  public static Dynamics of(Model model) {
    return new Dynamics(model, 2, 1, 0);
  }

  public Dynamics withStep(double seconds) {
    return new Dynamics(model, zonalDegree, tolerance, seconds, forces, body);
  }
}
