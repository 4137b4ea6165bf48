package org.orbitsweep.engine.analysis.imaging.planner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleConsumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orbitsweep.engine.analysis.imaging.planner.CollectPlan.Collect;
import org.orbitsweep.engine.interval.StepFunction;
import org.orbitsweep.engine.model.Agility;

class RequestGroupsTest {
  private static final long SECOND = 1_000_000;
  private static final int SEEDS = 40;

  /** Sums of the same weights in another order differ by this share. */
  private static final double ROUNDING = 1e-12;

  private static CollectPlan plan(TaskingProblem problem, int tasks) {
    RequestGroups groups = new RequestGroups(problem);
    List<RequestGroups.Share> shares = new ArrayList<>();
    for (int task = 0; task < tasks; task++) {
      DoubleStream.Builder progress = DoubleStream.builder();
      shares.add(groups.solve(problem, task, tasks, progress));
      var reports = progress.build().summaryStatistics();
      assertThat(reports.getMin()).isNotNegative();
      assertThat(reports.getSum()).isCloseTo(1, within(1e-9));
    }
    return groups.join(problem, shares);
  }

  /** Plans a problem, and holds the plan to every rule and its bound to the obvious limits. */
  private static CollectPlan validPlan(TaskingProblem problem, String name) {
    PlanRules rules = new PlanRules(problem);
    CollectPlan plan = plan(problem, 1);
    assertThat(rules.breaches(plan)).as(name).isEmpty();
    assertThat(plan.boundWeight())
        .as(name)
        .isBetween(rules.weight(plan) * (1 - ROUNDING), rules.reachableWeight() * (1 + ROUNDING));
    return plan;
  }

  private static double validWeight(TaskingProblem problem, String name) {
    return new PlanRules(problem).weight(validPlan(problem, name));
  }

  @ParameterizedTest
  @CsvSource({"false, false", "true, false", "false, true", "true, true"})
  void planOfFixedStartsIsTheEnumeratedOptimum(boolean battery, boolean recorder) {
    int[] binding = new int[(battery ? 1 : 0) + (recorder ? 1 : 0)];
    for (int seed = 0; seed < SEEDS; seed++) {
      TaskingProblem problem =
          new TrialProblems(seed)
              .size(1 + seed % 2, 9, 1)
              .chances(0, 200)
              .reservoirs(battery, recorder, 2)
              .draw();
      double optimum = Enumeration.bestWeight(problem, 0);
      assertThat(validWeight(problem, "seed " + seed))
          .as("seed " + seed)
          .isCloseTo(optimum, within(ROUNDING * optimum));
      for (int reservoir = 0; reservoir < binding.length; reservoir++) {
        binding[reservoir] +=
            Enumeration.bestWeight(TrialProblems.without(problem, reservoir), 0) > optimum ? 1 : 0;
      }
    }
    for (int problems : binding) {
      assertThat(problems).as("problems in which a reservoir binds").isGreaterThan(SEEDS / 8);
    }
  }

  @ParameterizedTest
  @CsvSource({"false, false", "true, false", "false, true", "true, true"})
  void planOfFreeStartsIsNoWorseThanAnyOnAGrid(boolean battery, boolean recorder) {
    for (int seed = 0; seed < SEEDS; seed++) {
      TaskingProblem problem =
          new TrialProblems(seed)
              .size(1 + seed % 2, 3, 2)
              .chances(40, 80)
              .reservoirs(battery, recorder, 2)
              .draw();
      assertThat(validWeight(problem, "seed " + seed))
          .as("seed " + seed)
          .isGreaterThanOrEqualTo(Enumeration.bestWeight(problem, 3) * (1 - ROUNDING));
    }
  }

  /** The planner stops at its bound, which would hide a bound that is too low. */
  @Test
  void eachBoundAloneHoldsEveryEnumeratedPlan() {
    int tightByBudget = 0;
    int tightByPath = 0;
    for (int seed = 0; seed < 3 * SEEDS; seed++) {
      TaskingProblem problem =
          new TrialProblems(seed)
              .size(1, 6, 1)
              .chances(15, 40)
              .reservoirs(seed % 3 == 1, seed % 3 == 2, 1.5)
              .draw();
      double enumerated = Enumeration.bestWeight(problem, 5) * (1 - ROUNDING);
      RequestGroup group =
          new RequestGroup(problem, Stretch.of(problem, 0), new int[problem.requests()]);
      if (group.chances() == 0) {
        continue;
      }
      double byBudget = BudgetBound.of(group, done -> {});
      assertThat(byBudget).as("seed " + seed).isGreaterThanOrEqualTo(enumerated);
      tightByBudget += byBudget < 0.9 * group.totalWeight() ? 1 : 0;
      for (double edges : new double[] {300, 1e5}) {
        double byPath =
            StartGraph.of(group, edges, () -> {})
                .map(graph -> new PathBound(group, graph).tighten(enumerated, 0, done -> {}))
                .orElse(group.totalWeight());
        assertThat(byPath).as("seed " + seed).isGreaterThanOrEqualTo(enumerated);
        tightByPath += edges > 300 && byPath < 1.01 * enumerated ? 1 : 0;
      }
    }
    assertThat(tightByBudget).isGreaterThan(SEEDS / 2);
    assertThat(tightByPath).isGreaterThan(SEEDS / 2);
  }

  @Test
  void crowdedPlansKeepEveryRule() {
    for (int seed = 0; seed < 12; seed++) {
      validPlan(
          new TrialProblems(seed)
              .size(1 + seed % 2, 15, 2)
              .chances(120, 300)
              .reservoirs(seed % 4 >= 2, seed % 3 == 0, 6)
              .draw(),
          "seed " + seed);
    }
  }

  /** Such a fleet is planned under prices, and overdraws its batteries on the way. */
  @Test
  void fleetThatSharesRequestsAndIsShortOfEnergyKeepsEveryRule() {
    for (int seed = 0; seed < 4; seed++) {
      TaskingProblem problem =
          new TrialProblems(seed)
              .size(3, 24, 1)
              .chances(90, 200)
              .reservoirs(true, seed % 2 == 0, 2)
              .draw();
      assertThat(validWeight(problem, "seed " + seed))
          .isStrictlyBetween(0.0, new PlanRules(problem).reachableWeight());
    }
  }

  @Test
  void planIsTheSameForAnyNumberOfTasks() {
    TaskingProblem problem = fleetWithOwnRequests(6, 8);
    assertThat(new RequestGroups(problem).size()).isGreaterThanOrEqualTo(6);
    CollectPlan alone = validPlan(problem, "one task");
    for (int tasks : new int[] {2, 5, 40}) {
      assertThat(plan(problem, tasks)).isEqualTo(alone);
    }
  }

  private static TaskingProblem fleetWithOwnRequests(int satellites, int sites) {
    TaskingProblem shared =
        new TrialProblems(3).size(satellites, sites, 1).reservoirs(true, false, 3).draw();
    List<Imager> imagers = new ArrayList<>();
    for (Imager imager : shared.imagers()) {
      int period = imagers.size();
      Chances old = imager.chances();
      int[] requests =
          Arrays.stream(old.request()).map(site -> site * satellites + period).toArray();
      Chances own = new Chances(requests, old.sensor(), old.earliest(), old.latest());
      imagers.add(new Imager(imager.agility(), imager.path(), own, imager.reservoirs()));
    }
    return new TaskingProblem(
        shared.windowMicros(),
        imagers,
        satellites,
        shared.weight(),
        shared.imagingMicros(),
        shared.sitePositions());
  }

  /** A geostationary imager that settles in 2 s, and sites under it that each take 8 s. */
  private static TaskingProblem staring(
      int sites, int periods, long periodSeconds, long openSeconds, Reservoir... reservoirs) {
    long window = periods * periodSeconds * SECOND;
    int[] requests =
        IntStream.range(0, sites * periods).map(k -> k % sites * periods + k / sites).toArray();
    long[] earliest =
        Arrays.stream(requests).mapToLong(r -> r % periods * periodSeconds * SECOND).toArray();
    long[] latest =
        Arrays.stream(earliest).map(start -> start + (openSeconds - 8) * SECOND).toArray();
    Imager imager =
        new Imager(
            new Agility(1, Double.POSITIVE_INFINITY, 2),
            TrialSatellite.geostationary().path(window),
            new Chances(requests, new byte[requests.length], earliest, latest),
            List.of(reservoirs));
    double[] positions = new double[3 * sites];
    Arrays.setAll(positions, k -> k % 3 == 0 ? TrialSatellite.EARTH_RADIUS : 10.0 * k);
    return new TaskingProblem(
        window,
        List.of(imager),
        periods,
        DoubleStream.generate(() -> 1).limit(sites).toArray(),
        IntStream.range(0, sites).mapToLong(site -> 8 * SECOND).toArray(),
        positions);
  }

  @Test
  void chancesThatLastTheWholeWindowFillIt() {
    // Each collect takes 10 s and under a millisecond.
    CollectPlan plan = validPlan(staring(300, 1, 2005, 2005), "staring");
    assertThat(plan.bySatellite().get(0)).hasSize(200);
    assertThat(plan.boundWeight()).isEqualTo(200);
  }

  @Test
  void collectsWaitForTheBatteryToCharge() {
    // The battery gains 1,050 J, and holds little more than the 100 J of one collect.
    Reservoir battery = new Reservoir(150, 0, StepFunction.constant(1), 10, 10);
    CollectPlan plan = validPlan(staring(30, 1, 1050, 1050, battery), "charging");
    assertThat(plan.bySatellite().get(0)).hasSize(10);
    assertThat(plan.boundWeight()).isEqualTo(10);
  }

  @Test
  void recorderIsFilledToTheBrim() {
    Reservoir recorder = new Reservoir(5.6e9, 5.6e9, StepFunction.constant(0), 1e8, 0);
    assertThat(validWeight(staring(1, 100, 600, 60, recorder), "recording")).isEqualTo(7);
  }

  @Test
  void reservoirCouplesRequestsOnlyIfItCanRunOut() {
    StepFunction inflow = StepFunction.constant(1);
    TaskingProblem ample = staring(1, 100, 600, 60, new Reservoir(500, 500, inflow, 10, 10));
    assertThat(new RequestGroups(ample).size()).isEqualTo(100);
    assertThat(validWeight(ample, "ample")).isEqualTo(100);
    TaskingProblem scarce = staring(1, 100, 600, 60, new Reservoir(500, 500, inflow, 100, 10));
    assertThat(new RequestGroups(scarce).size()).isEqualTo(1);
  }

  @Test
  void instantCollectsOfOnePlaceShareAStart() {
    long[] start = {100 * SECOND, 100 * SECOND};
    Imager imager =
        new Imager(
            new Agility(0.01, Double.POSITIVE_INFINITY, 0),
            TrialSatellite.geostationary().path(200 * SECOND),
            new Chances(new int[] {0, 1}, new byte[2], start, start),
            List.of());
    double[] positions = {6e6, 2e6, 0, 6e6, 2e6, 0};
    TaskingProblem problem =
        new TaskingProblem(
            200 * SECOND, List.of(imager), 1, new double[] {1, 2}, new long[2], positions);
    assertThat(validPlan(problem, "one place").bySatellite().get(0))
        .extracting(Collect::start)
        .containsExactly(start[0], start[1]);
  }

  @Test
  void problemWithoutChancesHasAnEmptyPlan() {
    SatellitePath none = new SatellitePath(new long[0], new long[0], new double[0]);
    Imager idle = new Imager(new Agility(1, 1, 1), none, Chances.NONE, List.of());
    TaskingProblem problem = TrialProblems.withImagers(new TrialProblems(0).draw(), List.of(idle));
    assertThat(plan(problem, 2)).isEqualTo(new CollectPlan(List.of(List.of()), 0));
  }

  @Test
  void progressCallbackCancelsTheSearch() {
    TaskingProblem problem = new TrialProblems(1).size(2, 300, 1).draw();
    DoubleConsumer cancelling =
        done -> {
          if (done > 0) {
            assertThat(done).isLessThan(0.1);
            throw new CancellationException();
          }
        };
    assertThatThrownBy(() -> new RequestGroups(problem).solve(problem, 0, 1, cancelling))
        .isInstanceOf(CancellationException.class);
  }
}
