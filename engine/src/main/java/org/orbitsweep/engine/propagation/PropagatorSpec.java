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

  /** Equal for specs that can share a block. */
  Object kind();

  /** The motion of a block of specs of this kind. */
  Motion motion(List<PropagatorSpec> block, Environment environment, Kernels kernels);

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
    public Motion motion(List<PropagatorSpec> block, Environment environment, Kernels kernels) {
      return new Rk4Motion(
          block.stream().map(Integrated.class::cast).toList(), environment, kernels);
    }
  }

  /** On an ellipse that may drift. */
  record Drifting(DriftingMotion.Ellipse ellipse) implements PropagatorSpec {
    @Override
    public Object kind() {
      return Drifting.class;
    }

    @Override
    public Motion motion(List<PropagatorSpec> block, Environment environment, Kernels kernels) {
      return new DriftingMotion(
          block.stream().map(spec -> ((Drifting) spec).ellipse()).toList(), kernels.kepler());
    }
  }

  /** Under SGP4, near the Earth. */
  record Catalogued(Sgp4Terms set) implements PropagatorSpec {
    @Override
    public Object kind() {
      return Catalogued.class;
    }

    @Override
    public Motion motion(List<PropagatorSpec> block, Environment environment, Kernels kernels) {
      return new Sgp4Motion(
          block.stream().map(spec -> ((Catalogued) spec).set()).toList(), kernels.sgp4());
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
    public Motion motion(List<PropagatorSpec> block, Environment environment, Kernels kernels) {
      return new LaneByLaneMotion(
          block.stream().map(spec -> ((Solitary) spec).path()).toList(), frame);
    }
  }
}
