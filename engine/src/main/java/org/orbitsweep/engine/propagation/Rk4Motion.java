package org.orbitsweep.engine.propagation;

import java.util.List;
import org.orbitsweep.engine.earth.EarthGravity;
import org.orbitsweep.engine.earth.Environment;
import org.orbitsweep.engine.earth.GravityField;
import org.orbitsweep.engine.earth.InertialFrame;
import org.orbitsweep.engine.orbit.StateVector;
import org.orbitsweep.engine.simd.Kernels;
import org.orbitsweep.engine.simd.propagation.LawsonCoefficients;
import org.orbitsweep.engine.simd.propagation.Rk4Kernel;
import org.orbitsweep.engine.simd.propagation.Rk4Stage;
import org.orbitsweep.engine.simd.propagation.StateBatch;

/**
 * Numerical motion in GCRF, on a grid of steps that passes through the window's start. A time
 * between two steps is reached by one short step from a copy, which leaves the grid undisturbed.
 */
final class Rk4Motion implements Motion {
  /** A time within this many seconds of the grid counts as on it: 0.1 mm in low orbit. */
  private static final double ON_GRID = 1e-8;

  /** One step of h seconds from t. */
  private interface Stepper {
    void step(StateBatch block, LawsonCoefficients weights, double t, double h);
  }

  private final HourlyPole pole;
  private final Stepper stepper;
  private final double step;
  private final StateBatch onGrid;
  private final StateBatch between;

  // The coefficients for whole steps and for partial steps. Each recomputes its sines only when its
  // step changes.

  private final LawsonCoefficients whole;
  private final LawsonCoefficients partial;

  private final double[] rates;
  private final boolean hasDrag;
  private final boolean isOblate;
  private long index;

  /** Takes models that share a grid. */
  Rk4Motion(List<MotionModel.Integrated> models, Environment environment, Kernels kernels) {
    MotionModel.Integrated.StepGrid grid = models.get(0).grid();
    GravityField field = grid.forces().field();
    pole =
        field == null
            ? new HourlyPole(
                environment.rotation(), EarthGravity.GM, grid.zonalDegree(), grid.epoch())
            : new HourlyPole(environment.rotation(), field.gm(), 0, grid.epoch());
    // The density's many short loops would each wait for a whole vector to pass through memory.
    boolean isLoneInAir =
        models.size() == 1 && grid.forces().drag() == PerturbingForces.DragModel.NRLMSISE00;
    stepper = stepper(models, pole, environment, isLoneInAir ? Kernels.scalar() : kernels);
    step = grid.step();
    onGrid = new StateBatch(models.size());
    between = new StateBatch(models.size());
    hasDrag = grid.forces().drag() != PerturbingForces.DragModel.NONE;
    isOblate = field != null || grid.zonalDegree() >= 2;
    rates = models.stream().mapToDouble(MotionModel.Integrated::rate).toArray();
    whole = new LawsonCoefficients(rates);
    partial = new LawsonCoefficients(rates);
    for (int lane = 0; lane < models.size(); lane++) {
      StateVector state = models.get(lane).state();
      Motion.write(onGrid, lane, state.position(), state.velocity());
    }
    index = Math.round(grid.epoch() / step);
    advance(onGrid, partial, grid.epoch(), index * step - grid.epoch());
  }

  private static Stepper stepper(
      List<MotionModel.Integrated> models,
      HourlyPole pole,
      Environment environment,
      Kernels kernels) {
    MotionModel.Integrated.StepGrid grid = models.get(0).grid();
    Rk4Kernel kernel = kernels.rk4();
    if (grid.zonalDegree() <= 2 && grid.forces().equals(PerturbingForces.NONE)) {
      return (block, weights, t, h) -> kernel.step(block, weights, pole.field(), h);
    }
    Rk4Stage stage = new Rk4Stage(models.size());
    for (int lane = 0; lane < stage.size; lane++) {
      stage.rows[Rk4Stage.DRAG_AREA + lane] = models.get(lane).body().dragAreaToMass();
      stage.rows[Rk4Stage.LIGHT_AREA + lane] = models.get(lane).body().radiationAreaToMass();
    }
    ForceSum forces = new ForceSum(grid.forces(), pole, environment, kernels);
    return (block, weights, t, h) -> kernel.step(block, weights, stage, forces, t, h);
  }

  @Override
  public InertialFrame frame() {
    return InertialFrame.GCRF;
  }

  @Override
  public StateBatch statesAt(double t) {
    long target = (long) Math.floor((t + ON_GRID) / step);
    while (index != target) {
      int direction = target > index ? 1 : -1;
      if (hasDrag && index % LawsonReference.STEPS_BETWEEN_RENEWALS == 0) {
        renewRates();
      }
      advance(onGrid, whole, index * step, direction * step);
      index += direction;
    }
    double rest = t - index * step;
    if (rest < ON_GRID) {
      return onGrid;
    }
    between.copyFrom(onGrid);
    advance(between, partial, index * step, rest);
    return between;
  }

  /**
   * A model that goes on from the latest step of a lane, with the bits that the lane would have.
   */
  MotionModel.Integrated resumed(int lane, MotionModel.Integrated model) {
    MotionModel.Integrated.StepGrid grid = model.grid();
    return new MotionModel.Integrated(
        Motion.read(onGrid, lane),
        rates[lane],
        model.body(),
        new MotionModel.Integrated.StepGrid(index * step, grid.zonalDegree(), grid.forces(), step));
  }

  /**
   * Has each circular motion follow its orbit's decay. A lane with the classical method keeps it.
   */
  private void renewRates() {
    for (int lane = 0; lane < rates.length; lane++) {
      if (rates[lane] > 0) {
        rates[lane] = LawsonReference.renewedRate(Motion.read(onGrid, lane), isOblate);
      }
    }
    whole.setRates(rates);
    partial.setRates(rates);
  }

  private void advance(StateBatch block, LawsonCoefficients weights, double t, double h) {
    pole.turnTo(t + h / 2);
    stepper.step(block, weights, t, h);
  }
}
