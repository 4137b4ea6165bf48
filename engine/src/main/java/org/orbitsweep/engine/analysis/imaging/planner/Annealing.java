package org.orbitsweep.engine.analysis.imaging.planner;

import java.util.SplittableRandom;
import java.util.function.DoubleConsumer;

/** Simulated annealing of a draft. It keeps the best plan that it meets. */
final class Annealing {
  private static final int TEMPERATURES = 50;

  // In units of a typical collect's weight.
  private static final double REHEATED = 1.5;
  private static final double HOTTEST = 0.2;
  private static final double COLDEST = 0.03;

  // The time of a typical collect is charged at so much of its weight. Saving time earns nothing by
  // itself, but makes room for a later move.
  private static final double FIRST_CHARGE = 0.6;
  private static final double LAST_CHARGE = 0.4;

  private final Draft draft;
  private final SplittableRandom random;
  private final Moves moves;
  private GroupPlan best;
  private long workAtBest;

  Annealing(Draft draft, SplittableRandom random) {
    this.draft = draft;
    this.random = random;
    moves = new Moves(draft, random);
    best = draft.toPlan();
  }

  GroupPlan best() {
    if (draft.weight() > best.weight() * (1 + 1e-12)) {
      best = draft.toPlan();
      workAtBest = draft.work.done();
    }
    return best;
  }

  /**
   * Cools once, or until the plan has enough weight.
   *
   * @param work in the units of {@link Work}
   * @param reheats whether to start far hotter and to charge nothing for time, so as to leave a
   *     plan to which the usual cooling keeps returning
   * @param progress takes the share of the cooling that is done since the last call
   */
  void cool(long work, boolean reheats, double enough, DoubleConsumer progress) {
    if (draft.waitingCount() == 0) {
      return;
    }
    long start = draft.work.done();
    double weight = typicalWeight();
    double hottest = reheats ? REHEATED : HOTTEST;
    double micros = typicalMicros();
    for (int step = 1; step <= TEMPERATURES; step++) {
      double done = (double) step / TEMPERATURES;
      boolean isLast = step == TEMPERATURES;
      double temperature = isLast ? 0 : weight * between(hottest, COLDEST, done);
      double charge =
          isLast || reheats ? 0 : weight / micros * between(FIRST_CHARGE, LAST_CHARGE, done);
      while (draft.work.done() - start < work * step / TEMPERATURES) {
        if (draft.waitingCount() == 0 || draft.weight() >= enough) {
          return;
        }
        tryMove(temperature, charge);
      }
      progress.accept(1.0 / TEMPERATURES);
    }
  }

  private static double between(double first, double last, double share) {
    return first * StrictMath.pow(last / first, share);
  }

  private void tryMove(double temperature, double weightPerMicro) {
    Journal journal = draft.journal;
    Journal.Mark before = journal.mark();
    moves.tryOne();
    double loss =
        before.weight()
            - journal.weight
            + weightPerMicro * (journal.busyMicros - before.busyMicros());
    boolean accepted = loss <= 0 || loss < -temperature * StrictMath.log(random.nextDouble());
    if (accepted && moves.reservoirsHold()) {
      moves.commit();
      // Copying a large plan at each gain would take longer than the search.
      long collects = draft.bookedCount();
      if (draft.work.done() - workAtBest > collects * Math.min(collects / 4, 1000)) {
        best();
      }
    } else {
      journal.undoTo(before);
    }
  }

  /** The geometric mean, which a few very heavy requests do not sway. */
  private double typicalWeight() {
    boolean any = draft.bookedCount() > 0;
    int count = any ? draft.bookedCount() : draft.waitingCount();
    double logarithms = 0;
    for (int k = 0; k < count; k++) {
      Booking booking = any ? draft.booked(k) : draft.waiting(k);
      logarithms += StrictMath.log(draft.group.weight[booking.request]);
    }
    return StrictMath.exp(logarithms / count);
  }

  /** The mean time of a collect and its slew. */
  private double typicalMicros() {
    double micros = 1;
    for (int k = 0; k < draft.bookedCount(); k++) {
      micros += draft.booked(k).slewMicros + draft.booked(k).imagingMicros;
    }
    return draft.bookedCount() == 0 ? Double.POSITIVE_INFINITY : micros / draft.bookedCount();
  }
}
