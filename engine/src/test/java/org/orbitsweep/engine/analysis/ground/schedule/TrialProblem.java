package org.orbitsweep.engine.analysis.ground.schedule;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.DoubleConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * A scheduling problem with its own statement of the rules, pair by pair and antenna by antenna.
 *
 * @param shortest a shorter contact is not eligible
 */
record TrialProblem(
    List<TrialProblem.Contact> contacts, int[] antennas, long setup, long shortest) {
  static final long SECOND = 1_000_000;

  record Contact(int satellite, int station, long start, long end, double worth) {
    Contact(int satellite, int station, long start, long end) {
      this(satellite, station, start, end, (double) (end - start));
    }

    long duration() {
      return end - start;
    }

    Contact withWorth(double other) {
      return new Contact(satellite, station, start, end, other);
    }

    List<Contact> pieces(int count) {
      return IntStream.range(0, count)
          .mapToObj(
              k ->
                  new Contact(
                      satellite,
                      station,
                      start + duration() * k / count,
                      start + duration() * (k + 1) / count))
          .toList();
    }
  }

  static TrialProblem random(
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
    return new TrialProblem(
        List.copyOf(contacts),
        random.ints(stations, 1, mostAntennas + 1).toArray(),
        random.nextInt(3) * 60L * SECOND,
        (1 + random.nextInt(3)) * 60L * SECOND);
  }

  /** Random passes in pieces, which may be shorter than the setup time. A tenth are missing. */
  static TrialProblem ofPieces(
      Random random, int passes, int satellites, int stations, int mostAntennas, int span) {
    TrialProblem whole = random(random, passes, satellites, stations, mostAntennas, span);
    long longest = (60 + random.nextInt(90)) * SECOND;
    List<Contact> pieces =
        whole.contacts.stream()
            .flatMap(c -> c.pieces((int) ((c.duration() + longest - 1) / longest)).stream())
            .distinct()
            .filter(c -> random.nextInt(10) > 0)
            .toList();
    return new TrialProblem(pieces, whole.antennas, (1 + random.nextInt(3)) * 60L * SECOND, 1);
  }

  TrialProblem with(List<Contact> others) {
    return new TrialProblem(others, antennas, setup, shortest);
  }

  /** Leaves out each contact that follows another of its satellite and station within the setup. */
  TrialProblem withoutChains() {
    return with(
        contacts.stream()
            .filter(
                c ->
                    contacts.stream()
                        .noneMatch(
                            before ->
                                before.satellite == c.satellite
                                    && before.station == c.station
                                    && before.end <= c.start
                                    && c.start < before.end + setup))
            .toList());
  }

  /** Keeps so many contacts, the earliest first. */
  TrialProblem first(int count) {
    return with(
        contacts.stream().sorted(Comparator.comparingLong(Contact::start)).limit(count).toList());
  }

  /** Gives whole worths: rates of 1 to 10, times priorities that may differ by 10,000. */
  TrialProblem weighted(Random random) {
    int most = random.nextBoolean() ? 3 : 10_000;
    int[] priority = random.ints(100, 0, 4).map(draw -> draw == 0 ? most : 1).toArray();
    return with(
        contacts.stream()
            .map(c -> c.withWorth(c.worth * priority[c.satellite] * (1 + random.nextInt(10))))
            .toList());
  }

  ScheduleProblem columns() {
    return new ScheduleProblem(
        contacts.stream().mapToInt(Contact::satellite).toArray(),
        contacts.stream().mapToInt(Contact::station).toArray(),
        contacts.stream().mapToLong(Contact::start).toArray(),
        contacts.stream().mapToLong(Contact::end).toArray(),
        contacts.stream().mapToDouble(Contact::worth).toArray(),
        antennas,
        setup);
  }

  Schedule solve() {
    return solve(Integer.MAX_VALUE / 2, 1, share -> {});
  }

  Schedule solve(int leastStretchContacts, int tasks, DoubleConsumer progress) {
    ScheduleProblem problem = columns();
    int[] eligible =
        IntStream.range(0, contacts.size()).filter(c -> problem.duration(c) >= shortest).toArray();
    Subproblems subproblems = new Subproblems(problem, eligible, leastStretchContacts);
    return subproblems.join(
        problem,
        IntStream.range(0, tasks)
            .mapToObj(task -> subproblems.solve(problem, task, tasks, progress))
            .toList());
  }

  /** Takes copies 3,000 s apart as one group, which is then too large for the exact search. */
  ContactSelection selectAmongCopies(int count) {
    List<Contact> copies = new ArrayList<>();
    for (int copy = 0; copy < count; copy++) {
      long shift = copy * 3000L * SECOND;
      contacts.forEach(
          c ->
              copies.add(
                  new Contact(c.satellite, c.station, c.start + shift, c.end + shift, c.worth)));
    }
    copies.removeIf(c -> c.duration() < shortest);
    copies.sort(Comparator.comparingLong(Contact::start));
    return ContactSelection.best(new Conflicts(with(copies).columns()), 6, share -> {});
  }

  /** Whether a contact may have this antenna, beside the contacts before it. */
  private boolean allows(int[] antenna, int index) {
    Contact a = contacts.get(index);
    for (int k = 0; k < index; k++) {
      Contact b = contacts.get(k);
      long between = Math.max(a.start - b.end, b.start - a.end);
      boolean conflict =
          a.satellite == b.satellite
              ? between < 0
              : a.station == b.station && antenna[k] == antenna[index] && between < setup;
      if (antenna[k] >= 0 && conflict) {
        return false;
      }
    }
    return a.duration() >= shortest && antenna[index] < antennas[a.station];
  }

  /** The best total over every assignment of antennas. */
  double optimum(ToDoubleFunction<Contact> value) {
    return enumerate(value, new int[contacts.size()], 0);
  }

  private double enumerate(ToDoubleFunction<Contact> value, int[] antenna, int index) {
    if (index == contacts.size()) {
      return 0;
    }
    Contact contact = contacts.get(index);
    double best = 0;
    for (antenna[index] = -1; antenna[index] < antennas[contact.station]; antenna[index]++) {
      if (antenna[index] < 0 || allows(antenna, index)) {
        double own = antenna[index] < 0 ? 0 : value.applyAsDouble(contact);
        best = Math.max(best, own + enumerate(value, antenna, index + 1));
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

  double worth(Schedule schedule) {
    return IntStream.range(0, contacts.size())
        .filter(schedule::includes)
        .mapToDouble(c -> contacts.get(c).worth)
        .sum();
  }

  Schedule check(Schedule schedule) {
    int[] antenna = antennas(schedule);
    long total = 0;
    for (int k = 0; k < contacts.size(); k++) {
      if (schedule.includes(k)) {
        assertThat(allows(antenna, k)).isTrue();
        total += contacts.get(k).duration();
      }
    }
    assertThat(schedule.scheduledMicros())
        .isEqualTo(total)
        .isLessThanOrEqualTo(schedule.boundMicros());
    assertThat(schedule.gap()).isNotNegative();
    return schedule;
  }
}
