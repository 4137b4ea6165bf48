package org.orbitsweep.engine.propagation;

import java.io.Serializable;

/**
 * How a satellite is propagated. Only RK4 reads anything but {@code model}.
 *
 * @param zonalDegree the highest zonal harmonic. A gravity field replaces the zonal harmonics, and
 *     the degree then serves only to make mean elements osculating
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

  /**
   * SGP4 is for element sets and INTERPOLATED for ephemerides. RK4 can also start from either
   * input.
   */
  public enum Model {
    RK4,
    KEPLER,
    SECULAR,
    ANALYTIC,
    SGP4,
    INTERPOLATED
  }

  /** Dynamics with no force but the Earth's central and zonal terms. */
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

  /** The same with another tolerance, in metres. */
  Dynamics withTolerance(double metres) {
    return new Dynamics(model, zonalDegree, metres, step, forces, body);
  }

  /** The same in an atmosphere that needs no space weather, or in none. */
  Dynamics withDrag(PerturbingForces.DragModel drag) {
    PerturbingForces changed =
        new PerturbingForces(
            forces.field(),
            forces.sun(),
            forces.moon(),
            forces.radiationPressure(),
            drag,
            forces.densityScale(),
            null);
    return new Dynamics(model, zonalDegree, tolerance, step, changed, body);
  }
}
