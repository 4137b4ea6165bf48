package org.orbitsweep.engine.propagation;

import java.io.Serializable;

/**
 * How a satellite is moved. The numbers concern RK4 alone.
 *
 * @param tolerance the integration error allowed at the window's end, in metres
 * @param step the step in seconds, or 0 to derive it from the tolerance
 */
public record Dynamics(Model model, int zonalDegree, double tolerance, double step)
    implements Serializable {

  /**
   * The models of motion. SGP4 is for element sets and INTERPOLATED for ephemerides. Both may also
   * start RK4.
   */
  public enum Model {
    RK4,
    KEPLER,
    SECULAR,
    SGP4,
    INTERPOLATED
  }

  public static Dynamics of(Model model) {
    return new Dynamics(model, 2, 1, 0);
  }
}
