package org.orbitsweep.engine.propagation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import org.orbitsweep.engine.earth.Environment;
import org.orbitsweep.engine.earth.InertialFrame;
import org.orbitsweep.engine.earth.Window;
import org.orbitsweep.engine.orbit.KeplerianElements;
import org.orbitsweep.engine.orbit.StateVector;
import org.orbitsweep.engine.simd.Kernels;
import org.orbitsweep.engine.simd.propagation.StateBlock;

/**
 * Satellites being propagated, numbered as given. Those that can share vector lanes move together.
 *
 * <p>No state and no arc that it gives is ever anything but finite. A satellite whose state stops
 * being finite, for whatever reason, ends there as {@link Lifetime.EndStatus#FAILED}.
 */
public final class Fleet {
  /** Satellites that share a motion, a planned lifetime and the length of their arcs. */
  private record LaneGroup(
      int[] satellites, Motion motion, Lifetime lifetime, int arcsPerSlab, List<Long> seams) {}

  /** Receives the state of one satellite: in GCRF, and its position in ITRF, in m and m/s. */
  public interface StateConsumer {
    void accept(int satellite, StateVector gcrf, Vector3D earthFixed);
  }

  private final Environment environment;
  private final Kernels kernels;
  private final PropagationPlanner planner;
  private final List<PropagationPlan> plans;
  private final List<LaneGroup> groups = new ArrayList<>();
  private final ArcFitter fitter;

  /** The planned lifetimes, cut short where a state has since been found not to be finite. */
  private final Lifetime[] lifetimes;

  private boolean anyCutShort;

  /** Whether every satellite has been propagated to the window's end, so that no more can fail. */
  private boolean reachedEnd;

  /** The arcs of the slabs that have been filled, or null if they are not kept. */
  private @Nullable List<Arcs> keptSlabs;

  private @Nullable StartElements @Nullable [] startElements;

  public Fleet(PropagationSpec spec, Kernels kernels) {
    environment = spec.environment();
    this.kernels = kernels;
    fitter = new ArcFitter(kernels.arcs());
    planner = new PropagationPlanner(environment, kernels);
    plans = spec.satellites().stream().map(planner::plan).toList();
    lifetimes = plans.stream().map(PropagationPlan::lifetime).toArray(Lifetime[]::new);
    Map<Object, List<Integer>> kinds = new LinkedHashMap<>();
    for (int k = 0; k < plans.size(); k++) {
      kinds.computeIfAbsent(plans.get(k).kind(), kind -> new ArrayList<>()).add(k);
    }
    for (List<Integer> alike : kinds.values()) {
      PropagationPlan first = plans.get(alike.get(0));
      // A group is fitted seam by seam, and each satellite's arcs must still follow one another.
      int lanes = first.spec().seams().isEmpty() ? StateBlock.CAPACITY : 1;
      for (int from = 0; from < alike.size(); from += lanes) {
        int[] numbers =
            alike.subList(from, Math.min(alike.size(), from + lanes)).stream()
                .mapToInt(k -> k)
                .toArray();
        groups.add(
            new LaneGroup(
                numbers,
                newMotion(numbers),
                first.lifetime(),
                first.arcsPerSlab(),
                first.spec().seams()));
      }
    }
  }

  private Motion newMotion(int[] satellites) {
    List<PropagatorSpec> specs =
        Arrays.stream(satellites).mapToObj(k -> plans.get(k).spec()).toList();
    return specs.get(0).motion(specs, environment, kernels);
  }

  /**
   * From the first slab on, keeps the arcs if those of the whole window fit in some memory, and
   * tells whether they do. The fleet can then go through the window again, with the same bits.
   */
  public boolean keepArcs(long mostBytes) {
    long arcsPerSlab =
        groups.stream()
            .mapToLong(group -> (long) group.satellites().length * group.arcsPerSlab())
            .sum();
    if (arcsPerSlab * environment.window().slabs() * Arcs.BYTES <= mostBytes) {
      keptSlabs = new ArrayList<>();
    }
    return keptSlabs != null;
  }

  /**
   * When and how a satellite ends. Under perturbing forces only the integration can tell, so this
   * is cheapest once the last slab has been filled.
   */
  public Lifetime lifetime(int satellite) {
    if (!reachedEnd) {
      reachedEnd = true;
      groups.forEach(this::integrateToEnd);
    }
    return lifetimes[satellite];
  }

  /** An integrator never recovers from a state that is not finite, so its last state tells all. */
  private void integrateToEnd(LaneGroup group) {
    PropagationPlan plan = plans.get(group.satellites()[0]);
    if (plan.lifetimeSearched()
        || !(plan.spec() instanceof PropagatorSpec.Integrated integrated)
        || integrated.grid().forces().equals(PerturbingForces.NONE)) {
      return;
    }
    Motion motion = newMotion(group.satellites());
    for (double t : new double[] {0, environment.window().seconds()}) {
      StateBlock states = motion.statesAt(t);
      for (int lane = 0; lane < states.size; lane++) {
        if (!Motion.read(states, lane).isFinite()) {
          fail(group.satellites()[lane], t);
        }
      }
    }
  }

  /** Ends a satellite that has no finite state at t, at the time when it lost it. */
  private void fail(int satellite, double t) {
    if (lifetimes[satellite].includes(t)) {
      lifetimes[satellite] = planner.lifetimeEndingBefore(plans.get(satellite), t);
      anyCutShort = true;
    }
  }

  /** Each satellite's elements at the window's start, or null if it is on no ellipse then. */
  public @Nullable StartElements[] startElements() {
    if (startElements == null) {
      startElements = findStartElements();
    }
    return startElements;
  }

  private @Nullable StartElements[] findStartElements() {
    @Nullable StartElements[] all = new StartElements[plans.size()];
    Rotation toTrueOfDate = environment.rotation().toTrueOfDate(InertialFrame.GCRF, 0);
    statesAt(
        0,
        (satellite, gcrf, earthFixed) -> {
          StartElements given = plans.get(satellite).given();
          all[satellite] =
              given != null || !gcrf.isBound()
                  ? given
                  : new StartElements(KeplerianElements.of(gcrf.rotated(toTrueOfDate)), false);
        });
    return all;
  }

  /** Gives the state of every satellite that flies at t seconds after the window's start. */
  public void statesAt(double t, StateConsumer consumer) {
    for (LaneGroup group : groups) {
      if (!group.lifetime().includes(t)) {
        continue;
      }
      StateBlock states = group.motion().statesAt(t);
      Rotation toGcrf = environment.rotation().toGcrf(group.motion().frame(), t);
      Rotation toEarthFixed = environment.rotation().toEarthFixed(group.motion().frame(), t);
      for (int lane = 0; lane < states.size; lane++) {
        int satellite = group.satellites()[lane];
        StateVector state = Motion.read(states, lane);
        if (!state.isFinite()) {
          fail(satellite, t);
        } else if (lifetimes[satellite].includes(t)) {
          consumer.accept(satellite, state.rotated(toGcrf), toEarthFixed.applyTo(state.position()));
        }
      }
    }
  }

  /**
   * Takes each satellite to its first time in the window. An integrator then reaches a later slab
   * by the same steps as if those before it had been filled, and so gives the same bits.
   */
  public void moveToStart() {
    for (LaneGroup group : groups) {
      long start = group.lifetime().clampStart(0);
      if (start < group.lifetime().clampEnd(environment.window().micros())) {
        group.motion().statesAt(start / 1e6);
      }
    }
  }

  /** Replaces the contents of {@code arcs} with those of a slab. */
  public void fill(int slab, Arcs arcs) {
    if (keptSlabs != null && slab < keptSlabs.size()) {
      arcs.setTo(keptSlabs.get(slab));
      return;
    }
    propagate(slab, arcs);
    if (keptSlabs != null && slab == keptSlabs.size()) {
      keptSlabs.add(arcs.copy());
    }
  }

  private void propagate(int slab, Arcs arcs) {
    arcs.clear();
    int rank = 0;
    for (LaneGroup group : groups) {
      long start = group.lifetime().clampStart(environment.window().slabStart(slab));
      long end = group.lifetime().clampEnd(environment.window().slabEnd(slab));
      for (long seam : group.seams()) {
        if (start < seam && seam < end) {
          fit(group, rank, start, seam, arcs);
          start = seam;
        }
      }
      if (start < end) {
        fit(group, rank, start, end, arcs);
      }
      rank += group.satellites().length;
    }
    dropFailed(arcs);
    reachedEnd |= slab == environment.window().slabs() - 1;
  }

  private void fit(LaneGroup group, int rank, long start, long end, Arcs arcs) {
    int count = (int) Window.samplesBefore(end - start, Window.SLAB_MICROS / group.arcsPerSlab());
    int first = arcs.reserve(group.satellites(), rank, start, end, count);
    fitter.fit(
        group.motion(), group.satellites().length, environment.rotation(), arcs, first, count);
  }

  /**
   * A satellite that fails loses the whole of the arc in which it does so: some minutes at most.
   */
  private void dropFailed(Arcs arcs) {
    for (int arc = 0; arc < arcs.size(); arc++) {
      if (!arcs.isFinite(arc)) {
        fail(arcs.satellite(arc), arcs.end(arc) / 1e6);
      }
    }
    if (anyCutShort) {
      arcs.retain(
          arc ->
              arcs.isFinite(arc) && arcs.end(arc) / 1e6 <= lifetimes[arcs.satellite(arc)].until());
    }
  }
}
