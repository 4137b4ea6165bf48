package org.orbitsweep.engine.analysis.imaging.planner;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.FastMath;
import org.orbitsweep.engine.analysis.imaging.planner.CollectPlan.Collect;
import org.orbitsweep.engine.earth.EarthRotation;

/** Takes each chance that still fits, in order of time. */
final class FirstComePlanner {
  private static final long STEP_MICROS = 1_000_000;

  private FirstComePlanner() {}

  static CollectPlan plan(TaskingProblem problem) {
    BitSet served = new BitSet();
    BitSet reachable = new BitSet();
    List<List<Collect>> plan = new ArrayList<>();
    for (Imager imager : problem.imagers()) {
      List<Collect> collects = new ArrayList<>();
      for (int chance = 0; chance < imager.chances().size(); chance++) {
        int request = imager.chances().request()[chance];
        reachable.set(request);
        if (!served.get(request) && problem.weight()[problem.siteOf(request)] > 0) {
          served.set(request, append(problem, imager, chance, collects));
        }
      }
      plan.add(collects);
    }
    return new CollectPlan(
        plan, reachable.stream().mapToDouble(r -> problem.weight()[problem.siteOf(r)]).sum());
  }

  private static boolean append(
      TaskingProblem problem, Imager imager, int chance, List<Collect> collects) {
    Chances chances = imager.chances();
    int request = chances.request()[chance];
    Collect last = collects.isEmpty() ? null : collects.get(collects.size() - 1);
    long free = last == null ? 0 : last.end();
    for (long start = Math.max(free, chances.earliest()[chance]);
        start <= chances.latest()[chance];
        start += STEP_MICROS) {
      Vector3D from =
          last == null
              ? inertial(imager.path().positionAt(start).negate(), start)
              : sight(problem, imager, last.request(), free);
      double slew = Vector3D.angle(from, sight(problem, imager, request, start));
      if (imager.agility().slewSeconds(slew) * 1e6 <= (double) (start - free)) {
        long end = start + problem.imagingMicros()[problem.siteOf(request)];
        collects.add(new Collect(request, chances.sensor()[chance], start, end, slew));
        if (imager.reservoirs().stream().allMatch(r -> lasts(problem, imager, r, collects))) {
          return true;
        }
        collects.remove(collects.size() - 1);
        return false;
      }
    }
    return false;
  }

  private static boolean lasts(
      TaskingProblem problem, Imager imager, Reservoir reservoir, List<Collect> collects) {
    double level = reservoir.initial();
    long now = 0;
    for (Collect collect : collects) {
      long turn = collect.start() - (long) (imager.agility().slewSeconds(collect.slew()) * 1e6);
      level = flow(reservoir, level, now, turn, 0);
      level = flow(reservoir, level, turn, collect.start(), reservoir.slewDraw());
      level = flow(reservoir, level, collect.start(), collect.end(), reservoir.imagingDraw());
      now = collect.end();
    }
    return flow(reservoir, level, now, problem.windowMicros(), 0) >= 0;
  }

  private static double flow(Reservoir reservoir, double level, long from, long to, double draw) {
    while (from < to && level >= 0) {
      int step = reservoir.inflow().stepAt(from);
      long end = Math.min(to, reservoir.inflow().end(step));
      double gain = (reservoir.inflow().value(step) - draw) * (double) (end - from) / 1e6;
      level = Math.min(reservoir.capacity(), level + gain);
      from = end;
    }
    return level;
  }

  private static Vector3D sight(TaskingProblem problem, Imager imager, int request, long micros) {
    int at = 3 * problem.siteOf(request);
    double[] sites = problem.sitePositions();
    Vector3D site = new Vector3D(sites[at], sites[at + 1], sites[at + 2]);
    return inertial(site.subtract(imager.path().positionAt(micros)), micros);
  }

  private static Vector3D inertial(Vector3D fixed, long micros) {
    double angle = EarthRotation.RATE * (double) micros / 1e6;
    double cos = FastMath.cos(angle);
    double sin = FastMath.sin(angle);
    return new Vector3D(
        cos * fixed.getX() - sin * fixed.getY(),
        sin * fixed.getX() + cos * fixed.getY(),
        fixed.getZ());
  }
}
