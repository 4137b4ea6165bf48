package org.orbitsweep.engine.propagation;

import java.util.List;
import java.util.function.DoubleFunction;
import org.orbitsweep.engine.earth.Environment;
import org.orbitsweep.engine.earth.InertialFrame;
import org.orbitsweep.engine.orbit.StateVector;
import org.orbitsweep.engine.simd.Kernels;
import org.orbitsweep.engine.simd.propagation.Sgp4Terms;

/**
 * All that one satellite's model of motion needs to start. Satellites of the same {@link #kind} can
 * be propagated together, as the lanes of one block.
 */
sealed interface PropagatorSpec {

  /** Equal for specs that can share a block. */
  Object kind();

  /** The motion of a block of specs of this kind. */
  Motion motion(List<PropagatorSpec> block, Environment environment, Kernels kernels);

  /**
   * The microseconds, in rising order, at which the motion is not smooth, so that no arc may span
   * one.
   */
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

  /** On a Keplerian ellipse, whose node and perigee may drift at steady rates. */
  record Drifting(DriftingMotion.Ellipse ellipse) implements PropagatorSpec {
    @Override
    public Object kind() {
      // Circles are stepped another way, so a block that mixed them with ellipses would change
      // their bits.
      return List.of(Drifting.class, ellipse.elements().eccentricity() == 0);
    }

    @Override
    public Motion motion(List<PropagatorSpec> block, Environment environment, Kernels kernels) {
      return new DriftingMotion(
          block.stream().map(spec -> ((Drifting) spec).ellipse()).toList(), kernels.kepler());
    }
  }

  /** Under SGP4, near the Earth. */
  record NearEarthSet(Sgp4Terms set) implements PropagatorSpec {
    @Override
    public Object kind() {
      return NearEarthSet.class;
    }

    @Override
    public Motion motion(List<PropagatorSpec> block, Environment environment, Kernels kernels) {
      return new Sgp4Motion(
          block.stream().map(spec -> ((NearEarthSet) spec).set()).toList(), kernels.sgp4());
    }
  }

  /**
   * By a scalar function of the seconds since the window's start: SDP4, Brouwer's theory or an
   * ephemeris.
   */
  record StateFunction(DoubleFunction<StateVector> path, InertialFrame frame, List<Long> seams)
      implements PropagatorSpec {
    @Override
    public Object kind() {
      return List.of(frame, seams);
    }

    @Override
    public Motion motion(List<PropagatorSpec> block, Environment environment, Kernels kernels) {
      return new LaneByLaneMotion(
          block.stream().map(spec -> ((StateFunction) spec).path()).toList(), frame);
    }
  }
}
