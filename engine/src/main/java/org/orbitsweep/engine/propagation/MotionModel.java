package org.orbitsweep.engine.propagation;

import java.util.List;
import java.util.function.DoubleFunction;
import org.orbitsweep.engine.earth.Environment;
import org.orbitsweep.engine.earth.InertialFrame;
import org.orbitsweep.engine.orbit.StateVector;
import org.orbitsweep.engine.simd.Kernels;
import org.orbitsweep.engine.simd.propagation.Sgp4Terms;

/**
 * The model of motion of one {@link Leg}, with all that it needs to start. Models of the same
 * {@link #kind} can be propagated together, as the lanes of a {@link LaneGroup}.
 */
sealed interface MotionModel {
  /** Equal for models that can share a lane group. */
  Object kind();

  /** The motion of some models of this kind, one in each lane. */
  Motion motion(List<MotionModel> lanes, Environment environment, Kernels kernels);

  /**
   * Whether a state costs the same at any time, and does not depend on the times asked for before.
   */
  boolean isClosedForm();

  /** The motion of this model alone. */
  default Motion motion(Environment environment, Kernels kernels) {
    return motion(List.of(this), environment, kernels);
  }

  /** Under RK4, from a GCRF state, with the rate of its {@link LawsonReference}. */
  record Integrated(StateVector state, double rate, SpacecraftProperties body, StepGrid grid)
      implements MotionModel {
    /** What the lanes of one integrator have in common. */
    record StepGrid(double epoch, int zonalDegree, PerturbingForces forces, double step) {}

    @Override
    public Object kind() {
      return grid;
    }

    @Override
    public boolean isClosedForm() {
      return false;
    }

    @Override
    public Motion motion(List<MotionModel> lanes, Environment environment, Kernels kernels) {
      return new Rk4Motion(
          lanes.stream().map(Integrated.class::cast).toList(), environment, kernels);
    }
  }

  /** On a Keplerian ellipse, whose node and perigee may drift at steady rates. */
  record Drifting(DriftingMotion.Ellipse ellipse) implements MotionModel {
    @Override
    public Object kind() {
      // Circles are stepped another way, so sharing lanes with ellipses would change their bits.
      return List.of(Drifting.class, ellipse.elements().eccentricity() == 0);
    }

    @Override
    public boolean isClosedForm() {
      return true;
    }

    @Override
    public Motion motion(List<MotionModel> lanes, Environment environment, Kernels kernels) {
      return new DriftingMotion(
          lanes.stream().map(model -> ((Drifting) model).ellipse()).toList(), kernels);
    }
  }

  /** Under SGP4, near the Earth. */
  record NearEarthSet(Sgp4Terms set) implements MotionModel {
    @Override
    public Object kind() {
      return NearEarthSet.class;
    }

    @Override
    public boolean isClosedForm() {
      return true;
    }

    @Override
    public Motion motion(List<MotionModel> lanes, Environment environment, Kernels kernels) {
      return new Sgp4Motion(
          lanes.stream().map(model -> ((NearEarthSet) model).set()).toList(), kernels.sgp4());
    }
  }

  /**
   * By a scalar function of the seconds since the window's start: SDP4, Brouwer's theory or an
   * ephemeris.
   */
  record StateFunction(DoubleFunction<StateVector> path, InertialFrame frame)
      implements MotionModel {
    @Override
    public Object kind() {
      return frame;
    }

    /** SDP4 integrates its resonances from the epoch. */
    @Override
    public boolean isClosedForm() {
      return false;
    }

    @Override
    public Motion motion(List<MotionModel> lanes, Environment environment, Kernels kernels) {
      return new LaneByLaneMotion(
          lanes.stream().map(model -> ((StateFunction) model).path()).toList(), frame);
    }
  }
}
