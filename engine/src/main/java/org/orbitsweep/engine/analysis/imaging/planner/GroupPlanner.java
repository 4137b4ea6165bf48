package org.orbitsweep.engine.analysis.imaging.planner;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.orbitsweep.engine.analysis.imaging.planner.Annealing.Cooling;

/**
 * Plans one group: a greedy plan, a short annealing, the bounds, a long annealing, and an {@link
 * Advancement}. The search stops as soon as the plan meets its bound.
 */
final class GroupPlanner {
  record Result(GroupPlan plan, double boundWeight) {}

  private static final long SEED = 1;

  /** The share of the search that comes before the costlier bound, which needs a good plan. */
  private static final double SHORT_COOLING = 0.05;

  // A small group freezes early, so it is cooled several times, and every other time from hotter.
  private static final int FEW_CHANCES = 50;
  private static final List<Cooling> COOLINGS_OF_FEW =
      IntStream.range(0, 8).mapToObj(k -> k % 2 == 0 ? Cooling.USUAL : Cooling.REHEATED).toList();

  /** The share of the search that runs under {@link ReservoirPrices}, where it does. */
  private static final double PRICED_SHARE = 0.6;

  /** Where few requests wait, each gets no more work than this. */
  private static final long WORK_PER_WAITING = (long) 2e6;

  /** The share of the total weight by which rounding may have lowered a bound. */
  private static final double ROUNDING = 1e-9;

  private final RequestGroup group;
  private final Effort effort;
  private final Progress progress;
  private final SplittableRandom random = new SplittableRandom(SEED);
  private final double rounding;

  /** Every weight is a multiple of this, and so is that of every plan. */
  private final double quantum;

  private double bound;

  /**
   * @param progress takes shares of the work as they are done. They add up to at most 1
   */
  GroupPlanner(RequestGroup group, Effort effort, DoubleConsumer progress) {
    this.group = group;
    this.effort = effort;
    this.progress = new Progress(progress);
    bound = group.totalWeight();
    rounding = ROUNDING * bound;
    quantum = Arrays.stream(group.weight).reduce(0, GroupPlanner::commonDivisor);
  }

  /** Euclid's algorithm, which is exact for doubles too. */
  private static double commonDivisor(double a, double b) {
    return b == 0 ? a : commonDivisor(b, a % b);
  }

  Result plan() {
    GroupPlan heaviest = heaviestPlan();
    return new Result(Advancement.of(group, heaviest, random, progress.nextPart(0.04)), bound);
  }

  private GroupPlan heaviestPlan() {
    Draft draft = firstDraft();
    if (draft.waitingCount() == 0) {
      return draft.toPlan();
    }
    lowerBound(BudgetBound.of(group, progress.nextPart(0.05)));
    long work = Math.min(effort.search(), WORK_PER_WAITING * draft.waitingCount());
    Annealing annealing = new Annealing(draft, random);
    long shortWork = (long) (SHORT_COOLING * work);
    annealing.cool(Cooling.USUAL, shortWork, enough(), progress.nextPart(0.04));
    boundByPaths(annealing.best().weight());
    search(annealing, draft, work - shortWork);
    return annealing.best();
  }

  private void search(Annealing annealing, Draft draft, long work) {
    List<Cooling> coolings = List.of(Cooling.USUAL);
    double share = 1;
    if (group.chances() <= FEW_CHANCES) {
      coolings = COOLINGS_OF_FEW;
    } else if (annealing.best().weight() < enough() && gainsByPrices(draft)) {
      annealing.coolAtPrices((long) (PRICED_SHARE * work), progress.nextPart(0.64 * PRICED_SHARE));
      coolings = List.of(Cooling.GENTLE);
      share -= PRICED_SHARE;
    }
    share /= coolings.size();
    for (Cooling cooling : coolings) {
      if (annealing.best().weight() < enough()) {
        annealing.cool(cooling, (long) (share * work), enough(), progress.nextPart(0.64 * share));
        GreedyFill.fill(draft, random, progress.nextPart(0.04 * share));
      }
    }
  }

  /**
   * Prices pay where energy is short and a request has a choice of satellites. Under a recorder, or
   * with little choice, they do worse than the usual cooling.
   */
  private boolean gainsByPrices(Draft draft) {
    return group.satellites() > 1
        && group.chances() >= 2L * group.requests()
        && draft.timelines().stream().anyMatch(timeline -> timeline.supplies.isShortOfEnergy());
  }

  /**
   * The heaviest requests first, or where some are left over, a plan in order of time if better.
   */
  private Draft firstDraft() {
    Draft best = new Draft(group);
    GreedyFill.fill(best, random, progress.nextPart(0.08));
    if (group.chances() > FEW_CHANCES && best.waitingCount() >= group.requests() / 10) {
      best = heavier(best, Dispatch.plan(group, random, progress.nextPart(0.02)));
    }
    if (best.waitingCount() > 0 && ChainSearch.suits(best, effort.search())) {
      best = heavier(best, ChainSearch.plan(group, effort.search(), progress.nextPart(0.02)));
    }
    return best;
  }

  private static Draft heavier(Draft first, Draft second) {
    return second.weight() > first.weight() ? second : first;
  }

  private void boundByPaths(double planned) {
    DoubleConsumer part = progress.nextPart(0.07);
    if (planned < enough()) {
      // Any bound under this is rounded down to the plan's weight.
      double proof = planned + Math.max(quantum - rounding, rounding);
      StartGraph.of(group, effort.edges(), () -> part.accept(0))
          .ifPresent(
              graph -> lowerBound(new PathBound(group, graph).tighten(planned, proof, part)));
    }
  }

  private void lowerBound(double proved) {
    double safe = proved + rounding;
    bound = Math.min(bound, safe - safe % quantum);
  }

  /** A plan of this weight meets the bound. */
  private double enough() {
    return bound - 2 * rounding;
  }
}
