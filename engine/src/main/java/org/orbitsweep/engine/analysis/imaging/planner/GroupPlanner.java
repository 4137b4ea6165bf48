package org.orbitsweep.engine.analysis.imaging.planner;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.DoubleConsumer;

/**
 * Plans one group: a greedy plan, a short annealing, the bounds, and a long annealing. It stops as
 * soon as the plan meets its bound.
 */
final class GroupPlanner {
  record Result(GroupPlan plan, double boundWeight) {}

  private static final long SEED = 1;

  /** The share of the search that comes before the costlier bound, which needs a good plan. */
  private static final double SHORT_COOLING = 0.05;

  // A small group freezes early, so it is cooled several times, and every other time from hotter.
  private static final int FEW_CHANCES = 50;
  private static final int COOLINGS_OF_FEW = 8;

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
    Draft draft = firstDraft();
    if (draft.waitingCount() == 0) {
      return new Result(draft.toPlan(), bound);
    }
    lowerBound(BudgetBound.of(group, progress.nextPart(0.05)));
    long work = Math.min(effort.search(), WORK_PER_WAITING * draft.waitingCount());
    Annealing annealing = new Annealing(draft, random);
    annealing.cool((long) (SHORT_COOLING * work), false, enough(), progress.nextPart(0.04));
    boundByPaths(annealing.best().weight());
    int coolings = group.chances() <= FEW_CHANCES ? COOLINGS_OF_FEW : 1;
    for (int k = 0; k < coolings && annealing.best().weight() < enough(); k++) {
      long each = (long) ((1 - SHORT_COOLING) * work / coolings);
      annealing.cool(each, k % 2 == 1, enough(), progress.nextPart(0.68 / coolings));
      GreedyFill.fill(draft, random, progress.nextPart(0.04 / coolings));
    }
    return new Result(annealing.best(), bound);
  }

  /** The heaviest requests first, or where many are left over, a dispatch if that is better. */
  private Draft firstDraft() {
    Draft greedy = new Draft(group);
    GreedyFill.fill(greedy, random, progress.nextPart(0.08));
    if (group.chances() <= FEW_CHANCES || greedy.waitingCount() < group.requests() / 10) {
      return greedy;
    }
    Draft dispatched = Dispatch.plan(group, random, progress.nextPart(0.04));
    return dispatched.weight() > greedy.weight() ? dispatched : greedy;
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
