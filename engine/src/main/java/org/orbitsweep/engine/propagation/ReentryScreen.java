package org.orbitsweep.engine.propagation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.orbitsweep.engine.earth.Environment;
import org.orbitsweep.engine.earth.Window;
import org.orbitsweep.engine.orbit.KeplerianElements;
import org.orbitsweep.engine.orbit.StateVector;
import org.orbitsweep.engine.simd.Kernels;
import org.orbitsweep.engine.simd.propagation.StateBatch;

/**
 * Flies together, in lanes, the integrated satellites that may re-enter, for as long as each one's
 * perigee is safe. Only the rest of a satellite's life is left to a {@link ReentrySearch} of its
 * own. That rest becomes a second leg, so satellites that come down at about the same time still
 * share the lanes of their first legs.
 */
final class ReentryScreen {
  private static final double SLAB_SECONDS = Window.SLAB_MICROS / 1e6;

  private ReentryScreen() {}

  /** Whether a model can be screened. From a later epoch, both directions need a search. */
  static boolean takes(MotionModel model) {
    return model instanceof MotionModel.Integrated integrated && integrated.grid().epoch() <= 0;
  }

  /** The same plans, with a final trajectory in each that {@link PropagationPlan#awaitsScreen}. */
  static List<PropagationPlan> complete(
      List<PropagationPlan> drafts, Environment environment, Kernels kernels) {
    Map<Object, List<Integer>> byGrid = new LinkedHashMap<>();
    for (int satellite = 0; satellite < drafts.size(); satellite++) {
      if (drafts.get(satellite).awaitsScreen()) {
        byGrid
            .computeIfAbsent(onlyLeg(drafts.get(satellite)).model().kind(), k -> new ArrayList<>())
            .add(satellite);
      }
    }
    List<PropagationPlan> plans = new ArrayList<>(drafts);
    for (List<Integer> alike : byGrid.values()) {
      for (int first = 0; first < alike.size(); first += StateBatch.CAPACITY) {
        List<Integer> lanes =
            alike.subList(first, Math.min(alike.size(), first + StateBatch.CAPACITY));
        List<Leg> legs = lanes.stream().map(k -> onlyLeg(drafts.get(k))).toList();
        Trajectory[] found = screen(legs, environment, kernels);
        for (int lane = 0; lane < found.length; lane++) {
          plans.set(
              lanes.get(lane),
              new PropagationPlan(
                  found[lane].withArcsPerSlab(legs.get(lane).arcsPerSlab()),
                  drafts.get(lanes.get(lane)).given()));
        }
      }
    }
    return plans;
  }

  private static Leg onlyLeg(PropagationPlan draft) {
    return draft.trajectory().legs().get(0);
  }

  private static Trajectory[] screen(List<Leg> legs, Environment environment, Kernels kernels) {
    List<MotionModel.Integrated> models =
        legs.stream().map(leg -> (MotionModel.Integrated) leg.model()).toList();
    Rk4Motion motion = new Rk4Motion(models, environment, kernels);
    double epoch = models.get(0).grid().epoch();
    double end = environment.window().seconds();
    Trajectory[] found = new Trajectory[models.size()];
    MotionModel.Integrated[] lastSafe = models.toArray(MotionModel.Integrated[]::new);
    int flying = models.size();
    double before = epoch;
    for (double t = epoch; flying > 0 && before < end; t = Math.min(end, nextLook(t, epoch))) {
      StateBatch states = motion.statesAt(t);
      for (int lane = 0; lane < found.length; lane++) {
        if (found[lane] != null) {
          continue;
        }
        if (!isSafe(Motion.read(states, lane), environment)) {
          found[lane] = finishAlone(models.get(lane), before, lastSafe[lane], environment, kernels);
          flying--;
        } else if (t > epoch) {
          lastSafe[lane] = motion.resumed(lane, models.get(lane));
        }
      }
      before = t;
    }
    Arrays.setAll(
        found,
        lane ->
            found[lane] != null
                ? found[lane]
                : new Trajectory(
                    List.of(legUntil(Double.POSITIVE_INFINITY, models.get(lane))),
                    Trajectory.EndStatus.OK));
    return found;
  }

  /** The end of a slab, so that a change of leg there leaves the arcs as they are. */
  private static double nextLook(double t, double epoch) {
    double stride = ReentrySearch.STRIDE_SHARE * (t - epoch);
    return (Math.floor((t + stride) / SLAB_SECONDS) + 1) * SLAB_SECONDS;
  }

  private static boolean isSafe(StateVector state, Environment environment) {
    return state.isBound()
        && ReentrySearch.isSafe(KeplerianElements.of(state), environment.shape());
  }

  /** Takes the last time at which the satellite was safe, and its model from then on. */
  private static Trajectory finishAlone(
      MotionModel.Integrated model,
      double safeAt,
      MotionModel.Integrated resumed,
      Environment environment,
      Kernels kernels) {
    Trajectory rest = ReentrySearch.followOnward(resumed, safeAt, environment, kernels);
    if (safeAt <= 0 || rest.until() <= safeAt) {
      return safeAt <= 0
          ? rest
          : new Trajectory(List.of(legUntil(rest.until(), model)), rest.status());
    }
    return new Trajectory(
        List.of(legUntil(safeAt, model), new Leg(safeAt, rest.until(), resumed, 1, true)),
        rest.status());
  }

  private static Leg legUntil(double until, MotionModel model) {
    return new Leg(Double.NEGATIVE_INFINITY, until, model, 1, true);
  }
}
