package org.orbitsweep.engine.propagation;

import java.util.List;
import org.orbitsweep.engine.earth.EarthGravity;
import org.orbitsweep.engine.earth.Environment;
import org.orbitsweep.engine.earth.GravityField;
import org.orbitsweep.engine.earth.InertialFrame;
import org.orbitsweep.engine.orbit.StateVector;
import org.orbitsweep.engine.simd.Kernels;
import org.orbitsweep.engine.simd.LawsonCoefficients;
import org.orbitsweep.engine.simd.Rk4Kernel;
import org.orbitsweep.engine.simd.Rk4Stage;
import org.orbitsweep.engine.simd.StateBlock;

/**
 * Numerical motion in GCRF, on a grid of steps that passes through the window's start. A time
 * between two steps is reached by one short step from a copy, which leaves the grid undisturbed.
 */
final class Rk4Motion implements Motion {
  /** A time this near the grid is on it: 0.1 mm in low orbit. */
  private static final double ON_GRID = 1e-8;

  /** One step of h seconds from t. */
  private interface Stepper {
    void step(StateBlock block, LawsonCoefficients circling, double t, double h);
  }

  private final HeldPole pole;
  private final Stepper stepper;
  private final double step;
  private final StateBlock onGrid;
  private final StateBlock between;

  // Each keeps the weights of its last step.
  private final LawsonCoefficients whole;
  private final LawsonCoefficients part;

  private long index;

  /** Takes courses that share a grid. */
  Rk4Motion(List<PropagatorSpec.Integrated> courses, Environment world, Kernels kernels) {
    PropagatorSpec.Integrated.StepGrid grid = courses.get(0).grid();
    GravityField field = grid.forces().field();
    pole =
        field == null
            ? new HeldPole(world.rotation(), EarthGravity.GM, grid.zonalDegree(), grid.epoch())
            : new HeldPole(world.rotation(), field.gm(), 0, grid.epoch());
    stepper = stepper(courses, pole, world, kernels);
    step = grid.step();
    onGrid = new StateBlock(courses.size());
    between = new StateBlock(courses.size());
    double[] rates = courses.stream().mapToDouble(PropagatorSpec.Integrated::rate).toArray();
    whole = new LawsonCoefficients(rates);
    part = new LawsonCoefficients(rates);
    for (int lane = 0; lane < courses.size(); lane++) {
      StateVector state = courses.get(lane).state();
      Motion.write(onGrid, lane, state.position(), state.velocity());
    }
    index = Math.round(grid.epoch() / step);
    advance(onGrid, part, grid.epoch(), index * step - grid.epoch());
  }

  private static Stepper stepper(
      List<PropagatorSpec.Integrated> courses, HeldPole pole, Environment world, Kernels kernels) {
    PropagatorSpec.Integrated.StepGrid grid = courses.get(0).grid();
    Rk4Kernel kernel = kernels.rk4();
    if (grid.zonalDegree() <= 2 && grid.forces().equals(PerturbingForces.NONE)) {
      return (block, circling, t, h) -> kernel.step(block, circling, pole.field(), h);
    }
    Rk4Stage stage = new Rk4Stage(courses.size());
    for (int lane = 0; lane < stage.size; lane++) {
      stage.rows[Rk4Stage.DRAG_AREA + lane] = courses.get(lane).body().dragAreaToMass();
      stage.rows[Rk4Stage.LIGHT_AREA + lane] = courses.get(lane).body().radiationAreaToMass();
    }
    ForceSum forces = new ForceSum(grid.forces(), pole, world, kernels);
    return (block, circling, t, h) -> kernel.step(block, circling, stage, forces, t, h);
  }

  @Override
  public InertialFrame frame() {
    return InertialFrame.GCRF;
  }

  @Override
  public StateBlock statesAt(double t) {
    long target = (long) Math.floor((t + ON_GRID) / step);
    while (index != target) {
      int direction = target > index ? 1 : -1;
      advance(onGrid, whole, index * step, direction * step);
      index += direction;
    }
    double rest = t - index * step;
    if (rest < ON_GRID) {
      return onGrid;
    }
    between.copyFrom(onGrid);
    advance(between, part, index * step, rest);
    return between;
  }

  private void advance(StateBlock block, LawsonCoefficients circling, double t, double h) {
    pole.turnTo(t + h / 2);
    stepper.step(block, circling, t, h);
  }
}
