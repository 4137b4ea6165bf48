package org.orbitsweep.engine.propagation;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.orbitsweep.engine.earth.Window;
import org.orbitsweep.engine.simd.Kernels;
import org.orbitsweep.engine.simd.propagation.StateBatch;

/**
 * Sorts the legs of a fleet's trajectories into {@link LaneGroup}s.
 *
 * @param groups every leg is in exactly one
 * @param satellitesByRank the order of the satellites in {@link Arcs}, in which the lanes of a
 *     group are mostly neighbours
 */
record LaneGrouping(List<LaneGroup> groups, int[] satellitesByRank) {
  private static final double SLAB_SECONDS = Window.SLAB_MICROS / 1e6;

  private record Lane(int satellite, MotionModel model) {}

  /** Takes the plan of each of the spec's satellites. */
  static LaneGrouping of(List<PropagationPlan> plans, PropagationSpec spec, Kernels kernels) {
    Map<LaneGroup.Key, List<Lane>> byKey = new LinkedHashMap<>();
    for (int satellite = 0; satellite < plans.size(); satellite++) {
      Trajectory trajectory = alignedToSlabs(plans.get(satellite).trajectory());
      for (int leg = 0; leg < trajectory.legs().size(); leg++) {
        byKey
            .computeIfAbsent(
                LaneGroup.Key.of(trajectory, leg, spec.serviceOf(satellite)),
                key -> new ArrayList<>())
            .add(new Lane(satellite, trajectory.legs().get(leg).model()));
      }
    }
    List<LaneGroup> groups = new ArrayList<>();
    byKey.forEach(
        (key, alike) -> {
          for (int first = 0; first < alike.size(); first += StateBatch.CAPACITY) {
            List<Lane> lanes =
                alike.subList(first, Math.min(alike.size(), first + StateBatch.CAPACITY));
            groups.add(
                new LaneGroup(
                    key,
                    lanes.stream().mapToInt(Lane::satellite).toArray(),
                    lanes.stream().map(Lane::model).toList(),
                    spec.environment(),
                    kernels));
          }
        });
    return new LaneGrouping(groups, inOrderOfFirstLane(groups, plans.size()));
  }

  /**
   * Splits the odd minutes off either end of each leg that costs nothing to restart. The whole
   * slabs between then share lanes with other satellites' legs that change in the same hours,
   * though at other moments. No arc crosses a slab's end, so the arcs stay as they are.
   */
  private static Trajectory alignedToSlabs(Trajectory trajectory) {
    if (trajectory.legs().size() == 1) {
      return trajectory;
    }
    return trajectory.split(
        leg ->
            leg.model().isClosedForm()
                ? new double[] {
                  Math.ceil(leg.from() / SLAB_SECONDS) * SLAB_SECONDS,
                  Math.floor(leg.until() / SLAB_SECONDS) * SLAB_SECONDS
                }
                : new double[0]);
  }

  private static int[] inOrderOfFirstLane(List<LaneGroup> groups, int satellites) {
    int[] order = new int[satellites];
    boolean[] isRanked = new boolean[satellites];
    int rank = 0;
    for (LaneGroup group : groups) {
      for (int lane = 0; lane < group.lanes(); lane++) {
        int satellite = group.satellite(lane);
        if (!isRanked[satellite]) {
          isRanked[satellite] = true;
          order[rank++] = satellite;
        }
      }
    }
    return order;
  }
}
