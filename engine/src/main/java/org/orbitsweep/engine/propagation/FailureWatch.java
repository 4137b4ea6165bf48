package org.orbitsweep.engine.propagation;

import java.util.List;
import org.orbitsweep.engine.earth.Environment;
import org.orbitsweep.engine.orbit.StateVector;
import org.orbitsweep.engine.simd.Kernels;
import org.orbitsweep.engine.simd.propagation.StateBatch;

/**
 * Ends the trajectory of a satellite whose state stops being finite, against its plan. Such a
 * failure shows only when the satellite is propagated.
 */
final class FailureWatch {
  private final List<PropagationPlan> plans;
  private final List<LaneGroup> groups;
  private final Environment environment;
  private final Kernels kernels;

  /** The planned trajectories, cut short where a failure has been found. */
  private final Trajectory[] trajectories;

  private boolean anyCutShort;

  /** Whether the arcs of the window's last slab have been checked. */
  private boolean sawLastSlab;

  /** Whether every failure in the window is known. */
  private boolean isComplete;

  FailureWatch(
      List<PropagationPlan> plans,
      List<LaneGroup> groups,
      Environment environment,
      Kernels kernels) {
    this.plans = plans;
    this.groups = groups;
    this.environment = environment;
    this.kernels = kernels;
    trajectories = plans.stream().map(PropagationPlan::trajectory).toArray(Trajectory[]::new);
  }

  /**
   * Whether a satellite flies at t seconds after the window's start, given its model's state then.
   */
  boolean flies(int satellite, double t, StateVector state) {
    if (!state.isFinite()) {
      fail(satellite, t, t);
      return false;
    }
    return trajectories[satellite].includes(t);
  }

  /**
   * Removes from a slab's arcs those of satellites that have failed. A satellite loses the whole of
   * the arc in which it fails: some minutes at most.
   */
  void dropFailed(int slab, Arcs arcs) {
    for (int arc = 0; arc < arcs.size(); arc++) {
      if (!arcs.isFinite(arc)) {
        fail(arcs.satellite(arc), arcs.middle(arc) / 1e6, arcs.end(arc) / 1e6);
      }
    }
    if (anyCutShort) {
      arcs.retain(
          arc ->
              arcs.isFinite(arc)
                  && arcs.end(arc) / 1e6 <= trajectories[arcs.satellite(arc)].until());
    }
    sawLastSlab |= slab == environment.window().slabs() - 1;
  }

  /**
   * A satellite's trajectory, after integrating whatever the arcs have not yet shown to be sound.
   */
  Trajectory finalTrajectory(int satellite) {
    if (!isComplete) {
      isComplete = true;
      for (LaneGroup group : groups) {
        LaneGroup.Key key = group.key();
        boolean isShownByArcs =
            sawLastSlab
                && key.isLast()
                && key.service().includes(environment.window().micros() - 1);
        if (group.isPerturbed() && !key.isSearched() && !isShownByArcs) {
          checkEnds(group);
        }
      }
    }
    return trajectories[satellite];
  }

  /** An integrator never recovers from a state that is not finite, so its last state tells all. */
  private void checkEnds(LaneGroup group) {
    double first = Math.max(0, group.key().from());
    double last = Math.min(environment.window().seconds(), group.key().until());
    if (first > last) {
      return;
    }
    Motion motion = group.newMotion();
    for (double t : new double[] {first, last}) {
      StateBatch states = motion.statesAt(t);
      for (int lane = 0; lane < states.size; lane++) {
        if (!Motion.read(states, lane).isFinite()) {
          fail(group.satellite(lane), first, t);
        }
      }
    }
  }

  /**
   * Ends a satellite that has no finite state at t, at the time when the state was lost.
   *
   * @param inLeg a time within the leg that failed, since t may be where the next leg starts
   */
  private void fail(int satellite, double inLeg, double t) {
    if (trajectories[satellite].includes(t)) {
      Trajectory planned = plans.get(satellite).trajectory();
      trajectories[satellite] = endingBefore(t, planned, planned.legAt(inLeg));
      anyCutShort = true;
    }
  }

  private Trajectory endingBefore(double t, Trajectory planned, Leg leg) {
    double first = Math.max(0, leg.from());
    double origin =
        leg.model() instanceof MotionModel.Integrated integrated
            ? integrated.grid().epoch()
            : first;
    Trajectory found = ReentrySearch.follow(leg.model(), origin, environment, kernels);
    if (found.from() > first) {
      // The state was lost on the way back from the epoch, and the whole leg is integrated from
      // there.
      return leg.from() == planned.from()
          ? Trajectory.neverFlying(leg.model(), 0, Trajectory.EndStatus.FAILED)
          : planned.endingAt(first, Trajectory.EndStatus.FAILED);
    }
    // The search strides, and may step over a failure that does not last.
    return found.until() < t
        ? planned.endingAt(found.until(), found.status())
        : planned.endingAt(t - 1e-6, Trajectory.EndStatus.FAILED);
  }
}
