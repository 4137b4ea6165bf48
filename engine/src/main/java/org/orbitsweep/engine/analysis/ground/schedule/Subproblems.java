package org.orbitsweep.engine.analysis.ground.schedule;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;

/**
 * A scheduling problem, divided so that tasks can solve it side by side. The schedule chooses whole
 * contacts of the greatest total worth, where an antenna serves one satellite at a time and a
 * satellite talks to one station at a time.
 *
 * <p>The division, and so the schedule, depends on the set of contacts alone: not on their order,
 * on the number of tasks, or on any clock.
 */
public final class Subproblems implements Serializable {
  /** Small groups of rivals are gathered into subproblems of about this many contacts. */
  private static final int GATHERED_CONTACTS = 2_000;

  /** A group is cut only into stretches that each hold at least this many contacts. */
  private static final int LEAST_STRETCH_CONTACTS = 20_000;

  // In multiples of the longest time for which a contact holds an antenna. A cut costs each antenna
  // a fraction of one contact, so long stretches keep the loss small.
  private static final int LEAST_STRETCH_LENGTH = 64;
  private static final int CUT_REACH = 5;

  /** Further attempts are made only while the contacts of all attempts stay under this. */
  private static final int MOST_ATTEMPTED_CONTACTS = 400_000;

  private static final int MOST_ATTEMPTS = 6;

  private final List<Subproblem> subproblems = new ArrayList<>();
  private final List<Cut> cuts = new ArrayList<>();
  private final int attempts;
  private final WorthScale scale;

  /**
   * Divides the problem of choosing among the eligible contacts. Each must have a duration and a
   * worth.
   */
  public Subproblems(ScheduleProblem problem, int[] eligible) {
    this(problem, eligible, LEAST_STRETCH_CONTACTS);
  }

  Subproblems(ScheduleProblem problem, int[] eligible, int leastStretchContacts) {
    int[] order = problem.inOrderOfStart(eligible);
    scale = WorthScale.of(problem, order);
    attempts = Math.max(1, Math.min(MOST_ATTEMPTS, MOST_ATTEMPTED_CONTACTS / (order.length + 1)));
    if (order.length < 2 * Math.min(GATHERED_CONTACTS, leastStretchContacts)) {
      subproblems.add(Subproblem.whole(order));
      return;
    }
    Conflicts all = new Conflicts(scale.applyTo(problem.among(order)));
    // A cut would lose the exact optimum of a problem in which only one kind of limit binds.
    boolean mayCut =
        order.length >= 2 * leastStretchContacts
            && ContactSelection.underOneKindOfLimit(all) == null;
    IndexGroups groups = all.components();
    // By place in the order, the gathering that a contact joins. The first has those without
    // rivals.
    int[] gathering = new int[order.length];
    int gatherings = 1;
    int gathered = GATHERED_CONTACTS;
    for (int group = 0; group < groups.size(); group++) {
      int[] rivals = groups.get(group);
      boolean isCut =
          mayCut
              && rivals.length >= 2 * leastStretchContacts
              && addStretches(
                  problem,
                  Arrays.stream(rivals).map(k -> order[k]).toArray(),
                  leastStretchContacts);
      if (!isCut && gathered >= GATHERED_CONTACTS) {
        gatherings++;
        gathered = 0;
      }
      gathered += isCut ? 0 : rivals.length;
      for (int k : rivals) {
        gathering[k] = isCut ? -1 : gatherings - 1;
      }
    }
    IndexGroups byGathering = new IndexGroups(gathering, gatherings);
    for (int k = 0; k < gatherings; k++) {
      subproblems.add(
          Subproblem.whole(Arrays.stream(byGathering.get(k)).map(c -> order[c]).toArray()));
    }
  }

  /** Cuts a group of rivals into stretches of equal time, and tells whether it was long enough. */
  private boolean addStretches(ScheduleProblem problem, int[] rivals, int leastContacts) {
    long begin = problem.start()[rivals[0]];
    long span = Arrays.stream(rivals).mapToLong(c -> problem.end()[c]).max().orElseThrow() - begin;
    long longest =
        problem.setup() + Arrays.stream(rivals).mapToLong(problem::duration).max().orElseThrow();
    int most = (int) Math.min(rivals.length / leastContacts, span / longest / LEAST_STRETCH_LENGTH);
    // An even number, or a multiple of four, keeps all cores of a small machine busy to the end.
    int count = most - most % (most < 8 ? 2 : 4);
    long[] starts = Arrays.stream(rivals).mapToLong(c -> problem.start()[c]).toArray();
    long reach = CUT_REACH * longest;
    for (int k = 0; k < count; k++) {
      long from = begin + span / count * k;
      long to = k + 1 == count ? begin + span : from + span / count;
      int[] touching =
          Arrays.stream(rivals, firstFrom(starts, from - longest), firstFrom(starts, to))
              .filter(c -> problem.end()[c] > from)
              .toArray();
      subproblems.add(new Subproblem(touching, from, to));
      if (k > 0) {
        int[] near =
            Arrays.copyOfRange(
                rivals, firstFrom(starts, from - reach - longest), firstFrom(starts, from + reach));
        cuts.add(new Cut(from, reach, near));
      }
    }
    return count > 0;
  }

  /** The index of the first of some ascending times that is not before a time. */
  private static int firstFrom(long[] times, long time) {
    int found = Arrays.binarySearch(times, time);
    while (found > 0 && times[found - 1] == time) {
      found--;
    }
    return found < 0 ? -found - 1 : found;
  }

  /** The most tasks that so many contacts can keep busy. */
  public static int mostTasks(double contacts) {
    return (int) Math.ceil(contacts / GATHERED_CONTACTS);
  }

  /**
   * Solves one task's subproblems. Each task gets about as many contacts as another.
   *
   * @param progress takes the share of this task's work that is done since the last call
   */
  public PartialSchedule solve(
      ScheduleProblem problem, int task, int tasks, DoubleConsumer progress) {
    long total = subproblems.stream().mapToLong(each -> each.contacts().length).sum();
    List<Subproblem> own = new ArrayList<>();
    long before = 0;
    for (Subproblem each : subproblems) {
      int size = each.contacts().length;
      if (size > 0 && (before + size / 2) * tasks / total == task) {
        own.add(each);
      }
      before += size;
    }
    double contacts = own.stream().mapToLong(each -> each.contacts().length).sum();
    ScheduleProblem scaled = scale.applyTo(problem);
    return PartialSchedule.sum(
        own.stream()
            .map(
                each ->
                    each.solve(
                        scaled, scale.isTime(), attempts, done -> progress.accept(done / contacts)))
            .toList());
  }

  /**
   * Joins what all tasks have chosen. Any schedule, clipped to a stretch, is a schedule of that
   * stretch, so the subproblems' bounds add up to a bound of the whole.
   */
  public Schedule join(ScheduleProblem problem, List<PartialSchedule> ofTasks) {
    PartialSchedule all = PartialSchedule.sum(ofTasks);
    boolean[] isChosen = new boolean[problem.size()];
    Arrays.stream(all.chosen()).forEach(contact -> isChosen[contact] = true);
    ScheduleProblem scaled = scale.applyTo(problem);
    cuts.forEach(cut -> cut.mend(scaled, isChosen));
    int[] chosen =
        IntStream.range(0, isChosen.length).filter(contact -> isChosen[contact]).toArray();
    long worth = Arrays.stream(chosen).mapToLong(contact -> (long) scaled.worth()[contact]).sum();
    return new Schedule(
        problem.assignAntennas(chosen),
        Arrays.stream(chosen).mapToLong(problem::duration).sum(),
        all.boundMicros(),
        worth == all.boundWorth() ? 0 : 1 - (double) worth / (double) all.boundWorth());
  }
}
