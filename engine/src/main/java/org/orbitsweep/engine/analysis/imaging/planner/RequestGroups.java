package org.orbitsweep.engine.analysis.imaging.planner;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.orbitsweep.engine.analysis.DisjointSets;
import org.orbitsweep.engine.analysis.imaging.planner.CollectPlan.Collect;

/**
 * A tasking problem, divided into groups of requests that tasks can plan side by side. Two requests
 * are in one group if they have chances in one {@link Stretch}. A group's plan depends on nothing
 * but the problem, so the whole plan is the same for any number of tasks.
 */
public final class RequestGroups implements Serializable {
  /** What one task has planned. */
  public record Share(List<PlannedGroup> groups) implements Serializable {}

  /** A group's collects, in the problem's numbers, and its bound. */
  public record PlannedGroup(
      int group, int[] satellite, int[] request, byte[] sensor, long[] start, double boundWeight)
      implements Serializable {}

  /** Each group's stretches, in order of satellite and time. The largest group is first. */
  private final List<List<Stretch>> groups;

  public RequestGroups(TaskingProblem problem) {
    List<Stretch> stretches = new ArrayList<>();
    for (int satellite = 0; satellite < problem.imagers().size(); satellite++) {
      stretches.addAll(Stretch.of(problem, satellite));
    }
    DisjointSets sets = joinByRequests(problem, stretches);
    Map<Integer, List<Stretch>> byRoot = new LinkedHashMap<>();
    for (int k = 0; k < stretches.size(); k++) {
      byRoot.computeIfAbsent(sets.root(k), key -> new ArrayList<>()).add(stretches.get(k));
    }
    groups =
        byRoot.values().stream()
            .map(group -> Map.entry(chances(group), group))
            .sorted(Map.Entry.comparingByKey(Comparator.reverseOrder()))
            .map(Map.Entry::getValue)
            .toList();
  }

  private static DisjointSets joinByRequests(TaskingProblem problem, List<Stretch> stretches) {
    DisjointSets sets = new DisjointSets(stretches.size());
    int[] stretchOfRequest = new int[problem.requests()];
    Arrays.fill(stretchOfRequest, -1);
    for (int k = 0; k < stretches.size(); k++) {
      Stretch stretch = stretches.get(k);
      int[] requests = problem.imagers().get(stretch.satellite()).chances().request();
      for (int chance = stretch.first(); chance < stretch.end(); chance++) {
        int request = requests[chance];
        if (stretchOfRequest[request] >= 0) {
          sets.join(k, stretchOfRequest[request]);
        } else if (problem.isWanted(request)) {
          stretchOfRequest[request] = k;
        }
      }
    }
    return sets;
  }

  private static long chances(List<Stretch> group) {
    return group.stream().mapToLong(Stretch::wanted).sum();
  }

  /**
   * The most tasks that so many chances can keep busy. They do so only if they fall into groups.
   */
  public static int mostTasks(double chances) {
    return (int) Math.min(64, 1 + chances / 200);
  }

  /**
   * About how long one core takes to plan so many chances. It takes far less where the plan meets
   * its bound, as when every request can be served.
   */
  public static double seconds(double chances) {
    return chances < 1 ? 0 : Effort.seconds(chances);
  }

  /** About how much heap the planning of so many chances takes, beyond the problem itself. */
  public static double heapBytes(double chances) {
    return chances < 1 ? 0 : chances * 60 + Effort.of(chances, chances).edges() * 10;
  }

  int size() {
    return groups.size();
  }

  /**
   * Plans one task's groups.
   *
   * @param progress takes the share of this task's work that is done since the last call
   */
  public Share solve(TaskingProblem problem, int task, int tasks, DoubleConsumer progress) {
    long chances = groups.stream().mapToLong(RequestGroups::chances).sum();
    List<Effort> efforts =
        groups.stream().map(group -> Effort.of((double) chances(group), (double) chances)).toList();
    List<Integer> own = groupsOf(task, tasks, efforts);
    double work = own.stream().mapToLong(group -> efforts.get(group).search()).sum();
    int[] scratch = new int[own.isEmpty() ? 0 : problem.requests()];
    List<PlannedGroup> planned = new ArrayList<>();
    Progress reported = new Progress(progress);
    for (int number : own) {
      Effort effort = efforts.get(number);
      RequestGroup group = new RequestGroup(problem, groups.get(number), scratch);
      DoubleConsumer part = reported.nextPart(effort.search() / work);
      planned.add(inProblemNumbers(number, group, new GroupPlanner(group, effort, part).plan()));
    }
    reported.finish();
    return new Share(planned);
  }

  /** Each group, from the largest on, goes to the task that has the least to do. */
  private static List<Integer> groupsOf(int task, int tasks, List<Effort> efforts) {
    long[] load = new long[tasks];
    PriorityQueue<Integer> idlest =
        new PriorityQueue<>(
            Comparator.<Integer>comparingLong(t -> load[t]).thenComparingInt(t -> t));
    IntStream.range(0, tasks).forEach(idlest::add);
    List<Integer> own = new ArrayList<>();
    for (int group = 0; group < efforts.size(); group++) {
      int taker = idlest.remove();
      load[taker] += efforts.get(group).search();
      idlest.add(taker);
      if (taker == task) {
        own.add(group);
      }
    }
    return own;
  }

  private static PlannedGroup inProblemNumbers(
      int number, RequestGroup group, GroupPlanner.Result result) {
    int[] chances = result.plan().chances();
    int[] satellite = new int[chances.length];
    int[] request = new int[chances.length];
    byte[] sensor = new byte[chances.length];
    for (int k = 0; k < chances.length; k++) {
      satellite[k] = group.satelliteId[group.satellite[chances[k]]];
      request[k] = group.requestId[group.request[chances[k]]];
      sensor[k] = group.sensor[chances[k]];
    }
    return new PlannedGroup(
        number, satellite, request, sensor, result.plan().starts(), result.boundWeight());
  }

  /** Joins what all tasks have planned, in the order of the tasks. */
  public CollectPlan join(TaskingProblem problem, List<Share> shares) {
    List<List<Collect>> bySatellite = new ArrayList<>();
    problem.imagers().forEach(imager -> bySatellite.add(new ArrayList<>()));
    // The bounds are added in the order of the groups, so that the sum's rounding is the same too.
    double[] bounds = new double[groups.size()];
    for (Share share : shares) {
      for (PlannedGroup group : share.groups()) {
        bounds[group.group()] = group.boundWeight();
        for (int k = 0; k < group.start().length; k++) {
          int request = group.request()[k];
          long start = group.start()[k];
          long end = start + problem.imagingMicros()[problem.siteOf(request)];
          int sensor = Byte.toUnsignedInt(group.sensor()[k]);
          bySatellite.get(group.satellite()[k]).add(new Collect(request, sensor, start, end, 0));
        }
      }
    }
    for (int satellite = 0; satellite < bySatellite.size(); satellite++) {
      bySatellite.set(satellite, withSlews(problem, satellite, bySatellite.get(satellite)));
    }
    return new CollectPlan(bySatellite, Arrays.stream(bounds).sum());
  }

  /** A slew may begin at a collect of another group, so its angle is known only now. */
  private static List<Collect> withSlews(
      TaskingProblem problem, int satellite, List<Collect> collects) {
    collects.sort(Comparator.comparingLong(Collect::start));
    LinesOfSight lines =
        new LinesOfSight(problem.imagers().get(satellite).path(), problem.sitePositions());
    InertialSight from = new InertialSight();
    InertialSight to = new InertialSight();
    List<Collect> result = new ArrayList<>();
    for (Collect collect : collects) {
      int site = problem.siteOf(collect.request());
      if (result.isEmpty()) {
        lines.toNadir(collect.start(), from);
      }
      lines.toSite(site, collect.start(), to);
      result.add(
          new Collect(
              collect.request(),
              collect.sensor(),
              collect.start(),
              collect.end(),
              from.angleTo(to)));
      lines.toSite(site, collect.end(), from);
    }
    return result;
  }
}
