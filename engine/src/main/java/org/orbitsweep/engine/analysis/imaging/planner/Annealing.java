package org.orbitsweep.engine.analysis.imaging.planner;

import java.util.SplittableRandom;
import java.util.function.DoubleConsumer;

/** Simulated annealing of a draft. It keeps the best plan that it meets. */
final class Annealing {
  /**
   * A way to cool. Saving time earns nothing by itself, but makes room for a later move, so time is
   * charged for.
   *
   * @param hottest the first temperature, in units of a typical collect's weight
   * @param firstCharge the share of a typical collect's weight that its time costs at first
   */
  record Cooling(double hottest, double coldest, double firstCharge, double lastCharge) {
    static final Cooling USUAL = new Cooling(0.2, 0.03, 0.6, 0.4);

    /** Leaves a plan to which the usual cooling keeps returning. */
    static final Cooling REHEATED = new Cooling(1.5, 0.03, 0, 0);

    /** Keeps the shape of a plan that is good already. */
    static final Cooling GENTLE = new Cooling(0.05, 0.03, 0.6, 0.4);

    private static final Cooling AT_PRICES = new Cooling(0.3, 0.05, 0.7, 0.7);
  }

  private static final int STEPS = 100;

  // The factor by which a price moves at the first step, and at the last.
  private static final double FIRST_PRICE_MOVE = 1.06;
  private static final double LAST_PRICE_MOVE = 1.01;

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
   * @param work in the units of {@link WorkCount}
   * @param progress takes the share of the cooling that is done since the last call
   */
  void cool(Cooling cooling, long work, double enough, DoubleConsumer progress) {
    Schedule schedule = new Schedule(cooling, work);
    for (int step = 1; step <= STEPS; step++) {
      // The last steps take only what gains weight.
      schedule.begin(step, step > STEPS - 2);
      while (schedule.hasWork() && draft.weight() < enough) {
        // Copying a large plan at each gain would take longer than the search.
        long collects = draft.bookedCount();
        if (tryMove(schedule.temperature)
            && draft.work.done() - workAtBest > collects * Math.min(collects / 4, 1000)) {
          best();
        }
      }
      progress.accept(1.0 / STEPS);
    }
  }

  /** Cools once under {@link ReservoirPrices}. */
  void coolAtPrices(long work, DoubleConsumer progress) {
    Schedule schedule = new Schedule(Cooling.AT_PRICES, work);
    ReservoirPrices prices = new ReservoirPrices(draft, random);
    for (int step = 1; step <= STEPS; step++) {
      schedule.begin(step, false);
      while (schedule.hasWork()) {
        tryMove(schedule.temperature);
      }
      prices.adjust(between(FIRST_PRICE_MOVE, LAST_PRICE_MOVE, step));
      progress.accept(1.0 / STEPS);
    }
    prices.settle();
  }

  /** A cooling's temperature, charge and work at each of its steps. */
  private final class Schedule {
    private final Cooling cooling;
    private final long work;
    private final long workAtStart = draft.work.done();
    private final double weight = typicalWeight();
    private final double micros = typicalMicros();
    private long workAtEnd;
    private double temperature;

    Schedule(Cooling cooling, long work) {
      this.cooling = cooling;
      this.work = work;
    }

    void begin(int step, boolean isFrozen) {
      workAtEnd = workAtStart + work * step / STEPS;
      temperature = isFrozen ? 0 : weight * between(cooling.hottest(), cooling.coldest(), step);
      draft.weightPerMicro =
          isFrozen
              ? 0
              : weight / micros * between(cooling.firstCharge(), cooling.lastCharge(), step);
    }

    boolean hasWork() {
      return draft.work.done() < workAtEnd && draft.waitingCount() > 0;
    }
  }

  /** A step of a geometric series. */
  private static double between(double first, double last, int step) {
    return first == last ? first : first * StrictMath.pow(last / first, (double) step / STEPS);
  }

  /** Returns whether the move is kept. */
  private boolean tryMove(double temperature) {
    Journal journal = draft.journal;
    Journal.Mark before = journal.mark();
    moves.tryOne();
    double loss =
        before.weight()
            - journal.weight
            + draft.weightPerMicro * (journal.busyMicros - before.busyMicros());
    boolean accepted = loss <= 0 || loss < -temperature * StrictMath.log(random.nextDouble());
    if (accepted && moves.reservoirsHold()) {
      moves.commit();
      return true;
    }
    journal.undoTo(before);
    return false;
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
