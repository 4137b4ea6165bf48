package org.orbitsweep.engine.propagation;

import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orbitsweep.engine.earth.EarthRotation;
import org.orbitsweep.engine.earth.Gravity;
import org.orbitsweep.engine.earth.InertialFrame;
import org.orbitsweep.engine.orbit.State;
import org.orbitsweep.engine.simd.Rk4Kernel;
import org.orbitsweep.engine.simd.StateBlock;
import org.orbitsweep.engine.simd.ZonalField;

/**
 * Numerical motion in GCRF, on a grid of steps that passes through the window's start. A time
 * between two steps is reached by one short step from a copy, which leaves the grid undisturbed.
 */
final class Rk4Motion implements Motion {
  /** A time this near the grid is on it: 0.1 mm in low orbit. */
  private static final double ON_GRID = 1e-8;

  /** The pole is held at its middle position for at most this long; it moves 0.006″ an hour. */
  private static final double POLE_HOLD = 3600;

  private final Rk4Kernel kernel;
  private final EarthRotation rotation;
  private final double[] zonals;
  private final double step;
  private final StateBlock onGrid;
  private final StateBlock between;
  private long index;

  /** Starts from GCRF states at {@code epoch}. */
  Rk4Motion(
      List<State> states,
      double epoch,
      int zonalDegree,
      double step,
      EarthRotation rotation,
      Rk4Kernel kernel) {
    this.kernel = kernel;
    this.rotation = rotation;
    this.zonals = Gravity.zonals(zonalDegree);
    this.step = step;
    onGrid = new StateBlock(states.size());
    between = new StateBlock(states.size());
    for (int lane = 0; lane < states.size(); lane++) {
      Motion.write(onGrid, lane, states.get(lane).position(), states.get(lane).velocity());
    }
    index = Math.round(epoch / step);
    kernel.advance(onGrid, fieldAt(epoch), index * step - epoch, 1);
  }

  @Override
  public InertialFrame frame() {
    return InertialFrame.GCRF;
  }

  @Override
  public StateBlock statesAt(double t) {
    long target = (long) Math.floor((t + ON_GRID) / step);
    long longestRun = (long) Math.ceil(POLE_HOLD / step);
    while (index != target) {
      long run = Math.max(-longestRun, Math.min(longestRun, target - index));
      ZonalField field = fieldAt((index + run / 2.0) * step);
      kernel.advance(onGrid, field, Math.copySign(step, (double) run), Math.abs(run));
      index += run;
    }
    double rest = t - index * step;
    if (rest < ON_GRID) {
      return onGrid;
    }
    between.copyFrom(onGrid);
    kernel.advance(between, fieldAt(t), rest, 1);
    return between;
  }

  private ZonalField fieldAt(double t) {
    Vector3D pole = rotation.pole(t);
    return new ZonalField(
        Gravity.GM, Gravity.RADIUS, zonals, pole.getX(), pole.getY(), pole.getZ());
  }
}
