package org.orbitsweep.engine.propagation;

import java.util.List;
import java.util.function.Function;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import org.orbitsweep.engine.earth.EarthRotation;
import org.orbitsweep.engine.earth.Environment;
import org.orbitsweep.engine.orbit.StateVector;
import org.orbitsweep.engine.simd.Kernels;

/**
 * The satellites of a {@link PropagationSpec} in flight, numbered as in the spec. A fleet holds the
 * state of its integrators, so it belongs to one thread.
 *
 * <p>Every state and arc that it gives is finite. A satellite whose state stops being finite, for
 * whatever reason, ends there as {@link Trajectory.EndStatus#FAILED}.
 */
public final class Fleet {
  /** Receives the state of one satellite: in GCRF, and its position in ITRF, in m and m/s. */
  public interface StateConsumer {
    void accept(int satellite, StateVector gcrf, Vector3D earthFixed);
  }

  private final EarthRotation rotation;
  private final List<PropagationPlan> plans;

  private final List<LaneGroup> groups;
  private final ArcFitter fitter;
  private final FailureWatch failures;
  private final StateSampler states;

  private @Nullable KeptArcs kept;
  private @Nullable StartElements @Nullable [] startElements;

  public Fleet(PropagationSpec spec, Kernels kernels) {
    this(spec, new PropagationPlanner(spec.environment(), kernels)::plan, kernels);
  }

  Fleet(PropagationSpec spec, Function<Satellite, PropagationPlan> planner, Kernels kernels) {
    Environment environment = spec.environment();
    rotation = environment.rotation();
    plans =
        ReentryScreen.complete(
            spec.satellites().stream().map(planner).toList(), environment, kernels);
    LaneGrouping grouping = LaneGrouping.of(plans, spec, kernels);
    groups = grouping.groups();
    fitter = new ArcFitter(grouping, environment, kernels);
    failures = new FailureWatch(plans, groups, environment, kernels);
    states = new StateSampler(groups, failures, rotation);
  }

  /** Replaces the contents of {@code arcs} with a slab's arcs, cut to the intervals of service. */
  public void fill(int slab, Arcs arcs) {
    if (kept != null && kept.restore(slab, arcs)) {
      return;
    }
    fitter.fit(slab, arcs);
    failures.dropFailed(slab, arcs);
    if (kept != null) {
      kept.offer(slab, arcs);
    }
  }

  /**
   * Prepares to skip the first slabs. A later slab then has the same bits as if those before it had
   * been filled.
   */
  public void moveToStart() {
    groups.forEach(LaneGroup::moveToStart);
  }

  /**
   * Keeps the arcs from the first slab on, if those of the whole window fit in {@code mostBytes},
   * and tells whether they do. The fleet can then go through the window again, with the same bits.
   */
  public boolean keepArcs(long mostBytes) {
    if (fitter.arcsInWindow() * Arcs.BYTES <= mostBytes) {
      kept = new KeptArcs();
    }
    return kept != null;
  }

  /**
   * Gives the state of every satellite that flies at t seconds after the window's start, whether or
   * not it is in service.
   */
  public void statesAt(double t, StateConsumer consumer) {
    states.statesAt(t, consumer);
  }

  /** Each satellite's elements at the window's start, or null if it is on no ellipse then. */
  public @Nullable StartElements[] startElements() {
    if (startElements == null) {
      startElements = StartElements.of(plans, states, rotation);
    }
    return startElements;
  }

  /**
   * A satellite's trajectory, with when and why it ends. Under perturbing forces only the
   * integration can tell, so this is cheapest once the last slab has been filled.
   */
  public Trajectory trajectory(int satellite) {
    return failures.finalTrajectory(satellite);
  }
}
