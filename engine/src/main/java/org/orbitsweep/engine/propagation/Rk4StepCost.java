package org.orbitsweep.engine.propagation;

import org.orbitsweep.engine.earth.GravityField;

/**
 * The processor time of one RK4 step of a lane group, in seconds of one core with 256-bit vectors.
 *
 * @param perGroup the time of a group, however few satellites it has
 * @param perSatellite the time that each satellite adds
 */
record Rk4StepCost(double perGroup, double perSatellite) {
  private static final Rk4StepCost J2_ALONE = new Rk4StepCost(120e-9, 11e-9);

  // The general step, which any other force needs. Each force adds its own cost to it.
  private static final Rk4StepCost GENERAL_STEP = new Rk4StepCost(250e-9, 18e-9);
  private static final Rk4StepCost HIGHER_ZONALS = new Rk4StepCost(120e-9, 16e-9);
  private static final Rk4StepCost THIRD_BODY = new Rk4StepCost(280e-9, 2e-9);
  private static final Rk4StepCost SUNLIGHT = new Rk4StepCost(320e-9, 33e-9);
  private static final Rk4StepCost SIMPLE_DRAG = new Rk4StepCost(30e-9, 4e-9);
  private static final Rk4StepCost NRLMSISE_DRAG = new Rk4StepCost(3e-6, 350e-9);
  private static final Rk4StepCost EARTH_FIXED_FRAME = new Rk4StepCost(350e-9, 20e-9);

  /** One term of a gravity field. A lone satellite pays for all four lanes of its vector. */
  private static final Rk4StepCost HARMONIC = new Rk4StepCost(6.6e-9, 2.2e-9);

  static Rk4StepCost of(Dynamics dynamics) {
    PerturbingForces forces = dynamics.forces();
    if (dynamics.zonalDegree() <= 2 && forces.equals(PerturbingForces.NONE)) {
      return J2_ALONE;
    }
    GravityField field = forces.field();
    Rk4StepCost gravity =
        field == null
            ? GENERAL_STEP.plus(dynamics.zonalDegree() > 2, HIGHER_ZONALS)
            : GENERAL_STEP.plus(1, EARTH_FIXED_FRAME).plus(terms(field), HARMONIC);
    return gravity
        .plus(forces.sun(), THIRD_BODY)
        .plus(forces.moon(), THIRD_BODY)
        .plus(forces.radiationPressure(), SUNLIGHT)
        .plus(forces.drag() == PerturbingForces.DragModel.SIMPLE, SIMPLE_DRAG)
        .plus(forces.drag() == PerturbingForces.DragModel.NRLMSISE00, NRLMSISE_DRAG);
  }

  private static double terms(GravityField field) {
    return (field.order() + 1) * (field.degree() + 1 - field.order() / 2.0);
  }

  /** The time of a step for a satellite that has a lane group to itself. */
  double alone() {
    return perGroup + perSatellite;
  }

  private Rk4StepCost plus(boolean applies, Rk4StepCost each) {
    return applies ? plus(1, each) : this;
  }

  private Rk4StepCost plus(double count, Rk4StepCost each) {
    return new Rk4StepCost(
        perGroup + count * each.perGroup, perSatellite + count * each.perSatellite);
  }
}
