package org.orbitsweep.engine.study.pruning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.orbitsweep.engine.plan.Batch;
import org.orbitsweep.engine.plan.Candidates;
import org.orbitsweep.engine.plan.Evaluator;
import org.orbitsweep.engine.plan.RangeBatch;
import org.orbitsweep.engine.study.Contest;
import org.orbitsweep.engine.study.DesignRunner;
import org.orbitsweep.engine.study.Goals;
import org.orbitsweep.engine.study.Pareto;
import org.orbitsweep.engine.study.Rivals;
import org.orbitsweep.engine.study.SweepStudy;
import org.orbitsweep.engine.study.Trial;
import org.orbitsweep.engine.study.Trials;

/**
 * Finishes as few of a sweep's designs as prove its front.
 *
 * <p>The designs are looked at in a shuffled order, in waves that grow fourfold. So each wave meets
 * the front of a fair sample of the sweep, which is nearly as hard to beat as the final front.
 * After a wave, the most promising of the designs that are still open are finished, to improve the
 * front.
 *
 * <p>A job's designs and rivals are fixed before it starts, and its tasks tell one another nothing.
 * So the same designs are pruned on any cores.
 */
final class FrontProof {
  /** The share of the progress bar that the waves take. The rest is for the front's tables. */
  static final double SHARE_OF_WAVES = 0.95;

  private static final int FIRST_WAVE = 32;
  private static final int GROWTH = 4;

  /** So few open designs are finished together, since another job would cost more than it saves. */
  private static final int FEW = 8;

  /** The jobs that finish promising designs after a wave, before the next wave is looked at. */
  private static final int ROUNDS_BETWEEN_WAVES = 2;

  /** After the last wave, the rounds take ever more designs, and this round takes all. */
  private static final int LAST_ROUND = 4;

  /** About how much of a design's time a first look takes. It only sizes the tasks. */
  private static final double SHARE_OF_FIRST_LOOK = 0.2;

  private final DesignRunner runner;
  private final Candidates candidates;
  private final Goals goals;
  private final boolean confirms;
  private final Evaluator evaluator;
  private final Tactics tactics;
  private final double secondsEach;
  private final Trials trials;
  private final Contest contest;

  /** By id: the designs that are neither finished nor beaten. */
  private final Map<Integer, Contender> open = new TreeMap<>();

  /** The designs that a rival beats, if that rival may yet fail its confirmation. */
  private final List<Contender> beaten = new ArrayList<>();

  private Rivals rivals = new Rivals(List.of());
  private double shareDone;

  FrontProof(SweepStudy sweep, Evaluator evaluator) {
    runner = sweep.runner();
    candidates = sweep.candidates();
    goals = sweep.goals();
    confirms = sweep.confirms();
    this.evaluator = evaluator;
    tactics = Tactics.of(runner, candidates, goals);
    secondsEach = runner.secondsEach();
    trials = new Trials(candidates);
    contest = new Contest(goals);
  }

  Trials trials() {
    return trials;
  }

  Contest contest() {
    return contest;
  }

  void proveAll() {
    prove(IntStream.range(0, candidates.size()).toArray());
  }

  /**
   * Takes up the designs whose rivals have failed their confirmation. It then looks ahead to
   * further failures, so that not every failure needs jobs of its own.
   */
  void takeUpAgain() {
    Rivals front = rivalsOf(contest.front());
    if (beaten.stream().allMatch(design -> front.beat(design.best()))) {
      return;
    }
    renewRivals();
    int[] ids =
        beaten.stream()
            .filter(design -> !rivals.beat(design.best()))
            .mapToInt(Contender::id)
            .sorted()
            .toArray();
    beaten.removeIf(design -> !rivals.beat(design.best()));
    prove(ids);
  }

  private void prove(int[] ids) {
    // Random's sequence is the same in every version of Java.
    Random random = new Random(0);
    for (int k = ids.length - 1; k > 0; k--) {
      int other = random.nextInt(k + 1);
      int id = ids[k];
      ids[k] = ids[other];
      ids[other] = id;
    }
    shareDone = 0;
    for (int first = 0, end; first < ids.length; first = end) {
      end = Math.max(FIRST_WAVE, first * GROWTH);
      end = end + end / 2 > ids.length ? ids.length : end;
      // In the order of their ids, neighbours have more in common, which makes them quicker to
      // read.
      int[] wave = Arrays.stream(ids, first, end).sorted().toArray();
      screen(wave, tactics.firstLook(), (double) end / ids.length);
      boolean isLast = end == ids.length;
      for (int round = 0; !open.isEmpty() && (isLast || round < ROUNDS_BETWEEN_WAVES); round++) {
        finish(round < LAST_ROUND ? mostPromising(1 << round) : idsOf(open.values()));
      }
    }
  }

  /** The first so many fronts of the open designs by their likely standings, and at least a few. */
  private int[] mostPromising(int fronts) {
    Map<Integer, Contender> rest = new TreeMap<>(open);
    List<Contender> chosen = new ArrayList<>();
    for (int k = 0; !rest.isEmpty() && (k < fronts || chosen.size() < FEW); k++) {
      boolean anyIsLikely = rest.values().stream().anyMatch(Contender::isLikelyToMeet);
      List<Contender> front =
          Pareto.front(
              List.copyOf(rest.values()),
              design -> design.isLikelyToMeet() == anyIsLikely ? design.likely() : null);
      chosen.addAll(front);
      front.forEach(design -> rest.remove(design.id()));
    }
    return idsOf(chosen);
  }

  private static int[] idsOf(Collection<Contender> designs) {
    return designs.stream().mapToInt(Contender::id).sorted().toArray();
  }

  private void finish(int[] ids) {
    int[] left = ids;
    if (!tactics.finishesInBatches()) {
      screen(ids, Screening.Depth.END, shareDone);
      // These differ from the first design, and one thread cannot finish them.
      left = Arrays.stream(ids).filter(open::containsKey).toArray();
    }
    if (left.length > 0) {
      runner.run(
          candidates.at(left),
          Batch.Wanted.FIGURES,
          progress(shareDone),
          evaluator,
          trials::put,
          trials::putAll);
      enter(left, List.of());
    }
  }

  private void screen(int[] ids, Screening.Depth depth, double shareAfter) {
    List<Contender> contenders = new ArrayList<>();
    evaluator.evaluate(
        new RangeBatch<>(
            new Screening(goals, rivals, depth, confirms),
            candidates.at(ids),
            secondsEach * (shareAfter > shareDone ? SHARE_OF_FIRST_LOOK : 1),
            1,
            progress(shareAfter)),
        outcome -> {
          trials.putAll(outcome.trials());
          contenders.addAll(outcome.contenders());
        });
    shareDone = shareAfter;
    enter(ids, contenders);
  }

  /** Takes in what a job has found about some designs, and prunes by the front that follows. */
  private void enter(int[] ids, List<Contender> contenders) {
    for (int id : ids) {
      open.remove(id);
      contest.offer(trials.get(id));
    }
    renewRivals();
    for (Contender design : Stream.concat(open.values().stream(), contenders.stream()).toList()) {
      if (!rivals.beat(design.best())) {
        open.put(design.id(), design);
      } else {
        open.remove(design.id());
        if (confirms) {
          beaten.add(design);
        }
      }
    }
  }

  private void renewRivals() {
    rivals = rivalsOf(contest.succession().frontAfter());
  }

  private Rivals rivalsOf(List<Trial> front) {
    return new Rivals(front.stream().map(goals::standings).toList());
  }

  private Batch.Progress progress(double shareAfter) {
    String note = rivals.size() == 0 ? "" : "front of " + rivals.size() + " so far";
    return new Batch.Progress(SHARE_OF_WAVES * shareDone, SHARE_OF_WAVES * shareAfter, note, true);
  }
}
