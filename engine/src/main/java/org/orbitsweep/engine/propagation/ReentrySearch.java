package org.orbitsweep.engine.propagation;

import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orbitsweep.engine.earth.EarthGravity;
import org.orbitsweep.engine.earth.Ellipsoid;
import org.orbitsweep.engine.earth.Environment;
import org.orbitsweep.engine.earth.InertialFrame;
import org.orbitsweep.engine.orbit.KeplerianElements;
import org.orbitsweep.engine.orbit.StateVector;
import org.orbitsweep.engine.simd.Kernels;

/**
 * Follows one satellite outward from its epoch, in both directions, to the first time that it is
 * under 100 km or has no state. SGP4 can give plausible positions again long after a re-entry, so
 * the search must start at the epoch and not at the window.
 */
final class ReentrySearch {
  /** The height of re-entry above the ellipsoid, in metres. */
  private static final double FLOOR = 100e3;

  /** No periodic term takes a satellite this far below its osculating perigee. */
  private static final double PERIGEE_MARGIN = 60e3;

  /**
   * The stride, as a fraction of the time since the epoch. A decay from a safe perigee and back to
   * a safe perigee takes far longer.
   */
  static final double STRIDE_SHARE = 0.05;

  private static final double LEAST_STRIDE = 1200;

  /**
   * In m/s: how much faster than its ellipse says a satellite can lose height, by the Earth's
   * flattening and by perturbations.
   */
  private static final double SPARE_DESCENT = 150;

  private final Environment environment;
  private final double epoch;
  private final MotionModel model;
  private final Kernels kernels;
  private Motion motion;

  private ReentrySearch(MotionModel model, double epoch, Environment environment, Kernels kernels) {
    this.model = model;
    this.kernels = kernels;
    this.motion = model.motion(environment, kernels);
    this.epoch = epoch;
    this.environment = environment;
  }

  /** Whether an orbit that loses no energy stays clear of the atmosphere. */
  static boolean isSafe(KeplerianElements orbit, Ellipsoid shape) {
    return orbit.perigeeRadius() > shape.equatorialRadius() + FLOOR + PERIGEE_MARGIN;
  }

  /**
   * The one-leg trajectory that a model gives about its epoch, which is in seconds since the
   * window's start. The caller sets the length of its arcs.
   */
  static Trajectory follow(
      MotionModel model, double epoch, Environment environment, Kernels kernels) {
    return new ReentrySearch(model, epoch, environment, kernels).search(epoch > 0);
  }

  /** As {@link #follow}, for a satellite that is known to have flown until a time. */
  static Trajectory followOnward(
      MotionModel model, double from, Environment environment, Kernels kernels) {
    return new ReentrySearch(model, from, environment, kernels).search(false);
  }

  private Trajectory search(boolean looksBack) {
    if (!flies(epoch)) {
      return Trajectory.neverFlying(model, epoch, endStatusAt(epoch));
    }
    double end = environment.window().seconds();
    double until = epoch < end ? lastFlying(end) : Double.POSITIVE_INFINITY;
    Trajectory.EndStatus status =
        Double.isFinite(until) ? endStatusAt(until + 1e-3) : Trajectory.EndStatus.OK;
    // An integrator that has been through the ground cannot come back.
    motion = model.motion(environment, kernels);
    double from = looksBack ? lastFlying(0) : Double.NEGATIVE_INFINITY;
    return new Trajectory(List.of(new Leg(from, until, model, 1, true)), status);
  }

  /**
   * The last time of flight on the way from the epoch to the goal, or ±∞ if the satellite reaches
   * the goal.
   */
  private double lastFlying(double goal) {
    double sign = Math.signum(goal - epoch);
    double t = epoch;
    boolean safe = isSafeAt(t);
    while (t != goal) {
      double stride = Math.max(LEAST_STRIDE, STRIDE_SHARE * Math.abs(t - epoch));
      double next = toward(t, stride, goal);
      boolean wasSafe = safe;
      safe = wasSafe && isSafeAt(next);
      if (!safe) {
        if (wasSafe) {
          // The stride may have gone through thick air, from which an integrator cannot come back.
          motion = model.motion(environment, kernels);
        }
        double last = stepCautiously(t, next);
        if (last != next) {
          return last;
        }
        safe = isSafeAt(next);
      }
      t = next;
    }
    return sign * Double.POSITIVE_INFINITY;
  }

  /**
   * Goes in steps too short to reach the floor, and returns the goal or the last time of flight.
   */
  private double stepCautiously(double from, double goal) {
    double t = from;
    while (t != goal) {
      StateVector state = stateAt(t);
      KeplerianElements orbit = KeplerianElements.of(state);
      double descent = orbit.eccentricity() * Math.sqrt(EarthGravity.GM / orbit.semiLatusRectum());
      double reach = (height(t) - FLOOR) / (descent + SPARE_DESCENT);
      double next = toward(t, reach > 1 ? Math.min(reach, 60) : 1, goal);
      if (!flies(next)) {
        return bisect(t, next);
      }
      t = next;
    }
    return goal;
  }

  private double bisect(double flying, double down) {
    for (int round = 0; round < 26; round++) {
      double middle = (flying + down) / 2;
      if (flies(middle)) {
        flying = middle;
      } else {
        down = middle;
      }
    }
    return flying;
  }

  private static double toward(double t, double stride, double goal) {
    return goal > t ? Math.min(goal, t + stride) : Math.max(goal, t - stride);
  }

  private boolean isSafeAt(double t) {
    StateVector state = stateAt(t);
    return state.isBound()
        && isSafe(KeplerianElements.of(state), environment.shape())
        && !motion.isFragileAt(t);
  }

  private boolean flies(double t) {
    return stateAt(t).isFinite() && height(t) >= FLOOR;
  }

  private Trajectory.EndStatus endStatusAt(double t) {
    return height(t) < FLOOR ? Trajectory.EndStatus.DECAYED : Trajectory.EndStatus.FAILED;
  }

  private double height(double t) {
    Vector3D position = stateAt(t).position();
    // TEME has the true pole already, so an old element set needs no table of the Earth's rotation.
    if (motion.frame() != InertialFrame.TEME) {
      position = environment.rotation().toTrueOfDate(motion.frame(), t).applyTo(position);
    }
    return environment.shape().toGeodetic(position).height();
  }

  private StateVector stateAt(double t) {
    return Motion.read(motion.statesAt(t), 0);
  }
}
