package org.orbitsweep.engine.propagation;

import java.util.List;
import java.util.function.DoubleFunction;
import org.orbitsweep.engine.earth.Environment;
import org.orbitsweep.engine.earth.InertialFrame;
import org.orbitsweep.engine.orbit.StateVector;
import org.orbitsweep.engine.simd.Kernels;
import org.orbitsweep.engine.simd.Sgp4Terms;

/** One satellite, ready to be put into a block with others of the same {@link #kind}. */
sealed interface PropagatorSpec {

  /** Equal for courses that can share a block. */
  Object kind();

  /** The motion of a block of courses of this kind. */
  Motion motion(List<PropagatorSpec> block, Environment world, Kernels kernels);

  /** The microseconds, in rising order, that no arc may reach across. */
  default List<Long> seams() {
    return List.of();
  }

  /** Under RK4, from a GCRF state, with the rate of its {@link LawsonReference}. */
  record Integrated(StateVector state, double rate, SpacecraftProperties body, StepGrid grid)
      implements PropagatorSpec {
    /** What the lanes of one integrator have in common. */
    record StepGrid(double epoch, int zonalDegree, PerturbingForces forces, double step) {}

    @Override
    public Object kind() {
      return grid;
    }

    @Override
    public Motion motion(List<PropagatorSpec> block, Environment world, Kernels kernels) {
      return new Rk4Motion(block.stream().map(Integrated.class::cast).toList(), world, kernels);
    }
  }

  /** On an ellipse that may drift. */
  record Drifting(DriftingMotion.Ellipse ellipse) implements PropagatorSpec {
    @Override
    public Object kind() {
      return Drifting.class;
    }

    @Override
    public Motion motion(List<PropagatorSpec> block, Environment world, Kernels kernels) {
      return new DriftingMotion(
          block.stream().map(course -> ((Drifting) course).ellipse()).toList(), kernels.kepler());
    }
  }

  /** Under SGP4, near the Earth. */
  record Catalogued(Sgp4Terms set) implements PropagatorSpec {
    @Override
    public Object kind() {
      return Catalogued.class;
    }

    @Override
    public Motion motion(List<PropagatorSpec> block, Environment world, Kernels kernels) {
      return new Sgp4Motion(
          block.stream().map(course -> ((Catalogued) course).set()).toList(), kernels.sgp4());
    }
  }

  /** Along a path that is worked out for it alone. */
  record Solitary(DoubleFunction<StateVector> path, InertialFrame frame, List<Long> seams)
      implements PropagatorSpec {
    @Override
    public Object kind() {
      return List.of(frame, seams);
    }

    @Override
    public Motion motion(List<PropagatorSpec> block, Environment world, Kernels kernels) {
      return new LaneByLaneMotion(
          block.stream().map(course -> ((Solitary) course).path()).toList(), frame);
    }
  }
}
