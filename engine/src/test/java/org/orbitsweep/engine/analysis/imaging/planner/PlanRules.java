package org.orbitsweep.engine.analysis.imaging.planner;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import org.orbitsweep.engine.analysis.imaging.planner.CollectPlan.Collect;
import org.orbitsweep.engine.interval.StepFunction;
import org.orbitsweep.engine.model.Agility;

/** The rules of a plan, written out plainly and with none of the planner's code. */
record PlanRules(TaskingProblem problem) {
  /** The share of a capacity that this check's own rounding may miss. */
  private static final double LEVEL_ROUNDING = 1e-12;

  double weight(int request) {
    return problem.weight()[request / problem.periods()];
  }

  double weight(CollectPlan plan) {
    return plan.bySatellite().stream()
        .flatMap(List::stream)
        .mapToDouble(c -> weight(c.request()))
        .sum();
  }

  double reachableWeight() {
    return problem.imagers().stream()
        .flatMapToInt(imager -> Arrays.stream(imager.chances().request()))
        .distinct()
        .mapToDouble(this::weight)
        .sum();
  }

  /** Each rule that a plan breaks. */
  List<String> breaches(CollectPlan plan) {
    List<String> breaches = new ArrayList<>();
    Set<Integer> served = new HashSet<>();
    for (int satellite = 0; satellite < problem.imagers().size(); satellite++) {
      Imager imager = problem.imagers().get(satellite);
      List<Collect> collects = plan.bySatellite().get(satellite);
      Map<Integer, List<Integer>> chances =
          IntStream.range(0, imager.chances().size())
              .boxed()
              .collect(Collectors.groupingBy(chance -> imager.chances().request()[chance]));
      Collect previous = null;
      for (Collect collect : collects) {
        Collect exact =
            collect(imager, previous, collect.request(), collect.sensor(), collect.start());
        if (!served.add(collect.request()) || weight(collect.request()) == 0) {
          breaches.add("served twice or for nothing: " + collect);
        }
        if (chances.getOrDefault(collect.request(), List.of()).stream()
            .noneMatch(chance -> isWithin(collect, imager.chances(), chance))) {
          breaches.add("in no chance: " + collect);
        }
        if (collect.end() != exact.end() || Math.abs(collect.slew() - exact.slew()) > 1e-10) {
          breaches.add(collect + " should be " + exact);
        }
        if (!hasTimeToSlew(imager, previous, exact)) {
          breaches.add("no time to slew: " + collect);
        }
        previous = collect;
      }
      if (!reservoirsLast(imager, collects, problem.windowMicros())) {
        breaches.add("a reservoir of satellite " + satellite + " runs out");
      }
    }
    return breaches;
  }

  private static boolean isWithin(Collect collect, Chances chances, int chance) {
    return chances.sensor()[chance] == collect.sensor()
        && chances.earliest()[chance] <= collect.start()
        && collect.start() <= chances.latest()[chance];
  }

  /** A collect with its true end and slew. */
  Collect collect(Imager imager, @Nullable Collect previous, int request, int sensor, long start) {
    Vector3D from =
        previous == null
            ? sight(imager, Vector3D.ZERO, start)
            : sight(imager, site(previous.request()), previous.end());
    Vector3D to = sight(imager, site(request), start);
    long end = start + problem.imagingMicros()[request / problem.periods()];
    return new Collect(request, sensor, start, end, from.equals(to) ? 0 : Vector3D.angle(from, to));
  }

  private Vector3D site(int request) {
    int at = 3 * (request / problem.periods());
    return new Vector3D(Arrays.copyOfRange(problem.sitePositions(), at, at + 3));
  }

  private static Vector3D sight(Imager imager, Vector3D point, long micros) {
    return TrialSatellite.turned(
        point.subtract(imager.path().positionAt(micros)), TrialSatellite.EARTH_RATE * micros / 1e6);
  }

  static boolean hasTimeToSlew(Imager imager, @Nullable Collect previous, Collect collect) {
    long free = previous == null ? 0 : previous.end();
    return slewSeconds(imager.agility(), collect.slew()) <= (collect.start() - free) / 1e6;
  }

  private static double slewSeconds(Agility agility, double angle) {
    double rate = agility.rate();
    double acceleration = agility.acceleration();
    return agility.settleSeconds()
        + (angle * acceleration <= rate * rate
            ? 2 * Math.sqrt(angle / acceleration)
            : angle / rate + rate / acceleration);
  }

  /** Steps each level through every change of its rate, up to a time. */
  static boolean reservoirsLast(Imager imager, List<Collect> collects, long untilMicros) {
    for (Reservoir reservoir : imager.reservoirs()) {
      double level = reservoir.initial();
      double now = 0;
      for (Collect collect : collects) {
        double turn = collect.start() - 1e6 * slewSeconds(imager.agility(), collect.slew());
        level = levelAfter(reservoir, level, now, turn, 0);
        level = levelAfter(reservoir, level, turn, (double) collect.start(), reservoir.slewDraw());
        now = (double) collect.end();
        level =
            levelAfter(reservoir, level, (double) collect.start(), now, reservoir.imagingDraw());
      }
      if (Double.isNaN(levelAfter(reservoir, level, now, (double) untilMicros, 0))) {
        return false;
      }
    }
    return true;
  }

  /** NaN once the reservoir has run out. */
  private static double levelAfter(
      Reservoir reservoir, double level, double from, double to, double draw) {
    StepFunction inflow = reservoir.inflow();
    for (int step = 0; step < inflow.steps() && inflow.start(step) < to; step++) {
      double micros =
          Math.min(to, (double) inflow.end(step)) - Math.max(from, (double) inflow.start(step));
      if (micros > 0) {
        level = Math.min(reservoir.capacity(), level + (inflow.value(step) - draw) * micros / 1e6);
        level = level < -LEVEL_ROUNDING * reservoir.capacity() ? Double.NaN : level;
      }
    }
    return level;
  }
}
