package org.orbitsweep.engine.analysis.ground.schedule;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class SchedulerTest {
  private static final long SECOND = 1_000_000;

  private record Contact(int satellite, int station, long start, long end) {}

  private record Problem(List<Contact> contacts, int[] antennas, long setup, long shortest) {
    static Problem random(
        Random random, int count, int satellites, int stations, int mostAntennas, int span) {
      // Coarse times make ties, and contacts that touch.
      long tick = random.nextBoolean() ? 60 * SECOND : 1;
      Set<Contact> contacts = new LinkedHashSet<>();
      for (int k = 0; k < count; k++) {
        long start = random.nextLong(span * SECOND) / tick * tick;
        long duration = random.nextLong(700 * SECOND) / tick * tick;
        contacts.add(
            new Contact(
                random.nextInt(satellites), random.nextInt(stations), start, start + duration));
      }
      return new Problem(
          List.copyOf(contacts),
          random.ints(stations, 1, mostAntennas + 1).toArray(),
          random.nextInt(3) * 60L * SECOND,
          (1 + random.nextInt(3)) * 60L * SECOND);
    }

    ScheduleProblem columns() {
      return new ScheduleProblem(
          contacts.stream().mapToInt(Contact::satellite).toArray(),
          contacts.stream().mapToInt(Contact::station).toArray(),
          contacts.stream().mapToLong(Contact::start).toArray(),
          contacts.stream().mapToLong(Contact::end).toArray(),
          contacts.stream().mapToDouble(c -> (double) (c.end - c.start)).toArray(),
          antennas,
          setup);
    }

    Schedule solve() {
      return solve(Integer.MAX_VALUE / 2, 1, share -> {});
    }

    Schedule solve(int leastStretchContacts, int tasks, DoubleConsumer progress) {
      ScheduleProblem problem = columns();
      int[] eligible =
          IntStream.range(0, contacts.size())
              .filter(c -> problem.duration(c) >= shortest)
              .toArray();
      Subproblems subproblems = new Subproblems(problem, eligible, leastStretchContacts);
      return subproblems.join(
          problem,
          IntStream.range(0, tasks)
              .mapToObj(task -> subproblems.solve(problem, task, tasks, progress))
              .toList());
    }

    /** Whether a contact may have this antenna, beside the contacts before it. */
    boolean allows(int[] antenna, int index) {
      Contact a = contacts.get(index);
      for (int k = 0; k < index; k++) {
        Contact b = contacts.get(k);
        long between = Math.max(a.start - b.end, b.start - a.end);
        if (antenna[k] >= 0
            && ((a.satellite == b.satellite && between < 0)
                || (a.station == b.station && antenna[k] == antenna[index] && between < setup))) {
          return false;
        }
      }
      return a.end - a.start >= shortest && antenna[index] < antennas[a.station];
    }

    /** The best total of the contacts from an index on, over every assignment of antennas. */
    long enumerate(int[] antenna, int index) {
      if (index == contacts.size()) {
        return 0;
      }
      Contact contact = contacts.get(index);
      long best = 0;
      for (antenna[index] = -1; antenna[index] < antennas[contact.station]; antenna[index]++) {
        if (antenna[index] < 0 || allows(antenna, index)) {
          best =
              Math.max(
                  best,
                  (antenna[index] < 0 ? 0 : contact.end - contact.start)
                      + enumerate(antenna, index + 1));
        }
      }
      return best;
    }

    Schedule solveAndCheck() {
      return check(solve());
    }

    int[] antennas(Schedule schedule) {
      return IntStream.range(0, contacts.size()).map(schedule::antenna).toArray();
    }

    Schedule check(Schedule schedule) {
      int[] antenna = antennas(schedule);
      long total = 0;
      for (int k = 0; k < contacts.size(); k++) {
        if (schedule.antenna(k) >= 0) {
          assertThat(allows(antenna, k)).isTrue();
          total += contacts.get(k).end - contacts.get(k).start;
        }
      }
      assertThat(schedule.scheduledMicros())
          .isEqualTo(total)
          .isLessThanOrEqualTo(schedule.boundMicros());
      return schedule;
    }
  }

  @Property(tries = 300, seed = "181")
  void smallScheduleIsTheBestOfAllAssignments(@ForAll long seed) {
    Random random = new Random(seed);
    Problem problem = Problem.random(random, random.nextInt(15), 4, 3, 2, 1500);

    Schedule schedule = problem.solveAndCheck();

    long optimum = problem.enumerate(new int[problem.contacts.size()], 0);
    assertThat(schedule.scheduledMicros()).isEqualTo(optimum);
    assertThat(schedule.boundMicros()).isEqualTo(optimum);
  }

  @Property(tries = 25, seed = "182")
  void roundedRelaxationIsWithinTwoPercentOfTheOptimumAndBoundsIt(@ForAll long seed) {
    Random random = new Random(seed);
    Problem small = Problem.random(random, 14, 4, 3, 2, 1200);
    long optimum = 30 * small.enumerate(new int[small.contacts.size()], 0);
    // Taken as one problem, 30 copies are too many for the exact search.

    List<Contact> copies = new ArrayList<>();
    for (int copy = 0; copy < 30; copy++) {
      long shift = copy * 3000L * SECOND;
      small.contacts.forEach(
          c -> copies.add(new Contact(c.satellite, c.station, c.start + shift, c.end + shift)));
    }
    copies.removeIf(c -> c.end - c.start < small.shortest);
    copies.sort(Comparator.comparingLong(Contact::start));
    Conflicts conflicts =
        new Conflicts(new Problem(copies, small.antennas, small.setup, small.shortest).columns());
    ContactSelection selection = ContactSelection.best(conflicts, 6, share -> {});

    assertThat(selection.total()).isBetween((long) (0.98 * optimum), optimum);
    assertThat(selection.bound()).isGreaterThanOrEqualTo(optimum);
  }

  @Property(tries = 10, seed = "183")
  void oneAntennaIsScheduledExactly(@ForAll long seed) {
    Problem problem = Problem.random(new Random(seed), 2000, 20, 1, 1, 100_000);
    List<Contact> sorted =
        problem.contacts.stream()
            .filter(c -> c.end - c.start >= problem.shortest)
            .sorted(Comparator.comparingLong(Contact::start))
            .toList();
    long[] endingWith = new long[sorted.size()];
    for (int k = 0; k < sorted.size(); k++) {
      for (int before = 0; before < k; before++) {
        if (sorted.get(before).end + problem.setup <= sorted.get(k).start) {
          endingWith[k] = Math.max(endingWith[k], endingWith[before]);
        }
      }
      endingWith[k] += sorted.get(k).end - sorted.get(k).start;
    }

    Schedule schedule = problem.check(problem.solve(50, 2, share -> {}));
    assertThat(schedule.scheduledMicros())
        .isEqualTo(Arrays.stream(endingWith).max().orElseThrow())
        .isEqualTo(schedule.boundMicros());
  }

  @Property(tries = 5, seed = "184")
  void crowdedScheduleIsNearItsBoundWhateverTheOrderOfTheContacts(@ForAll long seed) {
    Random random = new Random(seed);
    Problem problem = Problem.random(random, 1000, 30, 4, 3, 15_000);
    List<Contact> shuffled = new ArrayList<>(problem.contacts);
    Collections.shuffle(shuffled, random);

    Schedule schedule = problem.solveAndCheck();
    Schedule again =
        new Problem(shuffled, problem.antennas, problem.setup, problem.shortest).solve();

    assertThat((double) schedule.scheduledMicros())
        .isGreaterThan(0.98 * (double) schedule.boundMicros());
    for (int k = 0; k < shuffled.size(); k++) {
      assertThat(again.antenna(k))
          .isEqualTo(schedule.antenna(problem.contacts.indexOf(shuffled.get(k))));
    }
  }

  @Property(tries = 4, seed = "185")
  void scheduleInStretchesBreaksNoRuleLosesLittleAndIsTheSameInAnyTasks(@ForAll long seed) {
    Problem problem = Problem.random(new Random(seed), 6000, 12, 3, 2, 170_000);
    List<Double> shares = new ArrayList<>();

    Schedule whole = problem.solveAndCheck();
    Schedule cut = problem.check(problem.solve(500, 1, shares::add));

    assertThat(problem.antennas(cut))
        .isEqualTo(problem.antennas(problem.solve(500, 3, share -> {})));
    // Clipped contacts loosen the bound, which shows that the problem was cut.
    assertThat(cut.boundMicros()).isGreaterThan(whole.boundMicros());
    assertThat((double) cut.scheduledMicros())
        .isGreaterThan(0.995 * (double) whole.scheduledMicros());
    assertThat(shares.stream().mapToDouble(share -> share).sum()).isCloseTo(1, within(1e-9));
    assertThat(shares).allMatch(share -> share < 0.2);
  }
}
