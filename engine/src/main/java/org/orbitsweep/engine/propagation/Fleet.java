package org.orbitsweep.engine.propagation;

import java.util.ArrayList;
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
import org.orbitsweep.engine.simd.StateBlock;

/** Satellites in flight, grouped into blocks that move together. They are numbered as given. */
public final class Fleet {

  /** Satellites that share a motion, a lifetime and the length of their arcs. */
  private record LaneGroup(
      int[] satellites, Motion motion, Lifetime lifetime, int arcsPerSlab, List<Long> seams) {}

  /** Receives the state of one satellite. */
  public interface StateConsumer {
    void accept(int satellite, StateVector gcrf, Vector3D earthFixed);
  }

  private final Environment world;
  private final List<PropagationPlan> flights;
  private final List<LaneGroup> blocks = new ArrayList<>();
  private final ArcFitter fitter = new ArcFitter();

  public Fleet(List<Satellite> satellites, Environment world, Kernels kernels) {
    this.world = world;
    flights = satellites.stream().map(new PropagationPlanner(world, kernels)::plan).toList();
    Map<Object, List<Integer>> kinds = new LinkedHashMap<>();
    for (int k = 0; k < flights.size(); k++) {
      kinds.computeIfAbsent(flights.get(k).kind(), kind -> new ArrayList<>()).add(k);
    }
    for (List<Integer> alike : kinds.values()) {
      // A block is fitted seam by seam, and each satellite's arcs must still follow one another.
      int lanes = flights.get(alike.get(0)).course().seams().isEmpty() ? StateBlock.CAPACITY : 1;
      for (int from = 0; from < alike.size(); from += lanes) {
        List<Integer> members = alike.subList(from, Math.min(alike.size(), from + lanes));
        List<PropagatorSpec> courses = members.stream().map(k -> flights.get(k).course()).toList();
        PropagationPlan first = flights.get(members.get(0));
        blocks.add(
            new LaneGroup(
                members.stream().mapToInt(k -> k).toArray(),
                first.course().motion(courses, world, kernels),
                first.lifetime(),
                first.arcsPerSlab(),
                first.course().seams()));
      }
    }
  }

  public Lifetime lifetime(int satellite) {
    return flights.get(satellite).lifetime();
  }

  /** Each satellite's elements at the window's start, or null if it is on no ellipse then. */
  public @Nullable StartElements[] startElements() {
    @Nullable StartElements[] all = new StartElements[flights.size()];
    Rotation toTrueOfDate = world.rotation().toTrueOfDate(InertialFrame.GCRF, 0);
    statesAt(
        0,
        (satellite, gcrf, earthFixed) -> {
          StartElements given = flights.get(satellite).given();
          all[satellite] =
              given != null || !gcrf.isBound()
                  ? given
                  : new StartElements(KeplerianElements.of(gcrf.rotated(toTrueOfDate)), false);
        });
    return all;
  }

  /** Gives the state of every satellite that flies at t seconds after the window's start. */
  public void statesAt(double t, StateConsumer consumer) {
    for (LaneGroup block : blocks) {
      if (!block.lifetime().includes(t)) {
        continue;
      }
      StateBlock states = block.motion().statesAt(t);
      Rotation toGcrf = world.rotation().toGcrf(block.motion().frame(), t);
      Rotation toEarthFixed = world.rotation().toEarthFixed(block.motion().frame(), t);
      for (int lane = 0; lane < states.size; lane++) {
        StateVector state = Motion.read(states, lane);
        consumer.accept(
            block.satellites()[lane],
            state.rotated(toGcrf),
            toEarthFixed.applyTo(state.position()));
      }
    }
  }

  /** Replaces the contents of {@code arcs} with those of a slab. */
  public void fill(int slab, Arcs arcs) {
    arcs.clear();
    int rank = 0;
    for (LaneGroup block : blocks) {
      long start = block.lifetime().clampStart(world.window().slabStart(slab));
      long end = block.lifetime().clampEnd(world.window().slabEnd(slab));
      for (long seam : block.seams()) {
        if (start < seam && seam < end) {
          fit(block, rank, start, seam, arcs);
          start = seam;
        }
      }
      if (start < end) {
        fit(block, rank, start, end, arcs);
      }
      rank += block.satellites().length;
    }
  }

  private void fit(LaneGroup block, int rank, long start, long end, Arcs arcs) {
    int count = (int) Window.samplesBefore(end - start, Window.SLAB_MICROS / block.arcsPerSlab());
    int first = arcs.reserve(block.satellites(), rank, start, end, count);
    fitter.fit(block.motion(), world.rotation(), arcs, first, count);
  }
}
