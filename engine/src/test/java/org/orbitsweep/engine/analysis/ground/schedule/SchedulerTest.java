package org.orbitsweep.engine.analysis.ground.schedule;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.orbitsweep.engine.analysis.ground.schedule.TrialProblem.SECOND;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.orbitsweep.engine.analysis.ground.schedule.TrialProblem.Contact;

class SchedulerTest {
  @Property(tries = 300, seed = "181")
  void smallScheduleIsTheBestOfAllAssignments(@ForAll long seed) {
    Random random = new Random(seed);
    TrialProblem problem = TrialProblem.random(random, random.nextInt(15), 4, 3, 2, 1500);

    Schedule schedule = problem.solveAndCheck();

    long optimum = (long) problem.optimum(Contact::duration);
    assertThat(schedule.scheduledMicros()).isEqualTo(optimum);
    assertThat(schedule.boundMicros()).isEqualTo(optimum);
  }

  @Property(tries = 25, seed = "182")
  void roundedRelaxationIsWithinTwoPercentOfTheOptimumAndBoundsIt(@ForAll long seed) {
    Random random = new Random(seed);
    TrialProblem small = TrialProblem.random(random, 14, 4, 3, 2, 1200).withoutChains();
    long optimum = 30 * (long) small.optimum(Contact::duration);

    ContactSelection selection = small.selectAmongCopies(30);

    assertThat(selection.total()).isBetween((long) (0.98 * optimum), optimum);
    assertThat(selection.bound()).isGreaterThanOrEqualTo(optimum);
  }

  @Property(tries = 10, seed = "183")
  void oneAntennaIsScheduledExactly(@ForAll long seed) {
    TrialProblem problem = TrialProblem.random(new Random(seed), 2000, 20, 1, 1, 100_000);
    List<Contact> sorted =
        problem.contacts().stream()
            .filter(c -> c.end() - c.start() >= problem.shortest())
            .sorted(Comparator.comparingLong(Contact::start))
            .toList();
    long[] endingWith = new long[sorted.size()];
    for (int k = 0; k < sorted.size(); k++) {
      for (int before = 0; before < k; before++) {
        long setup =
            sorted.get(before).satellite() == sorted.get(k).satellite() ? 0 : problem.setup();
        if (sorted.get(before).end() + setup <= sorted.get(k).start()) {
          endingWith[k] = Math.max(endingWith[k], endingWith[before]);
        }
      }
      endingWith[k] += sorted.get(k).end() - sorted.get(k).start();
    }

    Schedule schedule = problem.check(problem.solve(50, 2, share -> {}));
    assertThat(schedule.scheduledMicros())
        .isEqualTo(Arrays.stream(endingWith).max().orElseThrow())
        .isEqualTo(schedule.boundMicros());
  }

  @Property(tries = 5, seed = "184")
  void crowdedScheduleIsNearItsBoundWhateverTheOrderOfTheContacts(@ForAll long seed) {
    Random random = new Random(seed);
    TrialProblem problem = TrialProblem.random(random, 1000, 30, 4, 3, 15_000).withoutChains();
    List<Contact> shuffled = new ArrayList<>(problem.contacts());
    Collections.shuffle(shuffled, random);

    Schedule schedule = problem.solveAndCheck();
    Schedule again =
        new TrialProblem(shuffled, problem.antennas(), problem.setup(), problem.shortest()).solve();

    assertThat((double) schedule.scheduledMicros())
        .isGreaterThan(0.98 * (double) schedule.boundMicros());
    for (int k = 0; k < shuffled.size(); k++) {
      assertThat(again.antenna(k))
          .isEqualTo(schedule.antenna(problem.contacts().indexOf(shuffled.get(k))));
    }
  }

  @Property(tries = 4, seed = "185")
  void scheduleInStretchesBreaksNoRuleLosesLittleAndIsTheSameInAnyTasks(@ForAll long seed) {
    TrialProblem problem =
        TrialProblem.random(new Random(seed), 6000, 12, 3, 2, 170_000).withoutChains();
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

  @Property(tries = 200, seed = "186")
  void smallScheduleOfPiecesHasTheGreatestWorthAndBoundsTheTime(@ForAll long seed) {
    Random random = new Random(seed);
    TrialProblem problem =
        TrialProblem.ofPieces(random, 5, 3, 2, 2, 500).first(13).weighted(random);

    Schedule schedule = problem.solveAndCheck();

    assertThat(problem.worth(schedule))
        .isCloseTo(problem.optimum(Contact::worth), withinPercentage(1e-7));
    assertThat(schedule.gap()).isZero();
    assertThat((double) schedule.boundMicros())
        .isGreaterThanOrEqualTo(problem.optimum(Contact::duration));
  }

  @Property(tries = 60, seed = "187")
  void roundedRelaxationOfPiecesIsWithinTwoPercentOfTheOptimumAndBoundsIt(@ForAll long seed) {
    Random random = new Random(seed);
    TrialProblem pieces = TrialProblem.ofPieces(random, 6, 3, 2, 2, 400).first(14);
    TrialProblem small = random.nextBoolean() ? pieces : pieces.weighted(random);
    long optimum = 20 * (long) small.optimum(Contact::worth);

    ContactSelection selection = small.selectAmongCopies(20);

    assertThat(selection.total()).isBetween((long) (0.98 * (double) optimum), optimum);
    assertThat(selection.bound()).isGreaterThanOrEqualTo(optimum);
  }

  @Property(tries = 4, seed = "188")
  void scheduleOfPiecesIsNearItsBoundWhateverTheirOrderAndUnitOfWorth(@ForAll long seed) {
    Random random = new Random(seed);
    TrialProblem problem = TrialProblem.ofPieces(random, 250, 20, 3, 2, 10_000).weighted(random);
    List<Contact> shuffled = new ArrayList<>(problem.contacts());
    shuffled.replaceAll(c -> c.withWorth(Math.scalb(c.worth(), -70)));
    List<Contact> inOrder = List.copyOf(shuffled);
    Collections.shuffle(shuffled, random);

    Schedule schedule = problem.solveAndCheck();
    Schedule again = problem.with(shuffled).solve();

    assertThat(schedule.gap()).isBetween(0.0, 0.02).isEqualTo(again.gap());
    for (int k = 0; k < shuffled.size(); k++) {
      assertThat(again.antenna(k)).isEqualTo(schedule.antenna(inOrder.indexOf(shuffled.get(k))));
    }
  }

  @Property(tries = 3, seed = "189")
  void piecesInStretchesBreakNoRuleLoseLittleAndAreTheSameInAnyTasks(@ForAll long seed) {
    Random random = new Random(seed);
    TrialProblem passes = TrialProblem.ofPieces(random, 800, 8, 2, 2, 70_000).weighted(random);
    // A satellite that is always in view joins all passes in one group.
    List<Contact> contacts = new ArrayList<>(passes.contacts());
    contacts.addAll(new Contact(8, 0, 0, 70_000 * SECOND).pieces(700));
    contacts.addAll(new Contact(8, 1, 0, 70_000 * SECOND).pieces(600));
    TrialProblem problem = passes.with(contacts);

    Schedule whole = problem.solveAndCheck();
    Schedule cut = problem.check(problem.solve(500, 1, share -> {}));
    Schedule inTasks = problem.solve(500, 3, share -> {});

    assertThat(problem.antennas(cut)).isEqualTo(problem.antennas(inTasks));
    assertThat(cut.gap()).isEqualTo(inTasks.gap()).isNotEqualTo(whole.gap()).isLessThan(0.02);
    assertThat(problem.worth(cut)).isGreaterThan(0.995 * problem.worth(whole));
    assertThat(problem.worth(cut) / (1 - cut.gap())).isGreaterThan(problem.worth(whole));
  }

  @Test
  void oneAntennaLeavesALongChainOnlyForAnUrgentPassAndItsSetup() {
    List<Contact> contacts = new ArrayList<>(new Contact(0, 0, 0, 86_400 * SECOND).pieces(8640));
    Contact pass = new Contact(1, 0, 40_005 * SECOND, 40_505 * SECOND);
    contacts.add(pass.withWorth(100 * pass.worth()));

    Schedule schedule = new TrialProblem(contacts, new int[] {1}, 60 * SECOND, 1).solve();

    // The pieces from 39,940 s to 40,570 s come within a minute of the pass.
    assertThat(IntStream.range(0, contacts.size()).filter(c -> !schedule.includes(c)))
        .containsExactlyElementsOf(IntStream.range(3994, 4057).boxed().toList());
    assertThat(schedule.gap()).isZero();
  }

  @Test
  void splitPassStaysOnItsAntennaThoughAnEarlierOneIsReady() {
    List<Contact> contacts =
        List.of(
            new Contact(0, 0, 0, 20 * SECOND),
            new Contact(1, 0, 10 * SECOND, 200 * SECOND),
            new Contact(1, 0, 230 * SECOND, 400 * SECOND),
            new Contact(2, 0, 240 * SECOND, 400 * SECOND));
    TrialProblem problem = new TrialProblem(contacts, new int[] {2}, 60 * SECOND, 1);

    assertThat(problem.antennas(problem.solveAndCheck())).containsExactly(0, 1, 1, 0);
  }

  @Test
  void onePriorityForAllLeavesTheScheduleAndItsBoundAsTheyAre() {
    TrialProblem problem =
        TrialProblem.random(new Random(1), 600, 30, 4, 2, 10_000).withoutChains();
    List<Contact> urgent =
        problem.contacts().stream().map(c -> c.withWorth(0.7 * c.worth())).toList();

    Schedule schedule = problem.solve();
    Schedule again = problem.with(urgent).solve();

    assertThat(problem.antennas(again)).isEqualTo(problem.antennas(schedule));
    assertThat(again.boundMicros()).isEqualTo(schedule.boundMicros());
  }

  @Test
  void scheduleOfNothingHasNoGap() {
    assertThat(new TrialProblem(List.of(), new int[] {1}, 0, 1).solve().gap()).isZero();
  }
}
