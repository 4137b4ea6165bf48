package org.orbitsweep.engine.propagation;

import java.util.List;
import java.util.stream.IntStream;
import org.orbitsweep.engine.earth.InertialFrame;
import org.orbitsweep.engine.earth.World;
import org.orbitsweep.engine.orbit.Elements;
import org.orbitsweep.engine.orbit.State;
import org.orbitsweep.engine.simd.Kernels;
import org.orbitsweep.engine.simd.StateBlock;

/**
 * A few neighbouring states flown side by side on one grid of steps, so that their differences are
 * smooth: for partial derivatives. Nothing checks that they stay above the ground.
 */
public final class Formation {
  private final Motion motion;

  /**
   * Takes up to {@link StateBlock#CAPACITY} bound GCRF states. The first sets the step.
   *
   * @param epoch their time, in seconds since the window's start
   */
  public Formation(
      List<State> states, double epoch, Dynamics dynamics, World world, Kernels kernels) {
    FlightPlanner planner = new FlightPlanner(world, kernels);
    List<Elements> orbits =
        states.stream().map(state -> planner.trueOfDate(state, InertialFrame.GCRF, epoch)).toList();
    Dynamics shared = dynamics.withStep(planner.step(orbits.get(0), epoch, dynamics));
    List<Course> courses =
        orbits.stream().map(orbit -> planner.course(orbit, false, epoch, shared)).toList();
    motion = courses.get(0).motion(courses, world, kernels);
  }

  /** The GCRF states t seconds after the window's start. The tolerance holds for rising times. */
  public List<State> statesAt(double t) {
    StateBlock block = motion.statesAt(t);
    return IntStream.range(0, block.size).mapToObj(lane -> Motion.read(block, lane)).toList();
  }
}
