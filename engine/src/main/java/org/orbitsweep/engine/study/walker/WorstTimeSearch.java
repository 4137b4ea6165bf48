package org.orbitsweep.engine.study.walker;

import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.univariate.BrentOptimizer;
import org.hipparchus.optim.univariate.SearchInterval;
import org.hipparchus.optim.univariate.UnivariateObjectiveFunction;

/**
 * Finds a pattern's central angle at one inclination, by solving for the worst time.
 *
 * <p>In a frame that turns about the polar axis at cos i, no satellite is faster than sin i, so the
 * worst angle changes no faster either. The method of Piyavskii (1972) and Shubert (1972) uses that
 * to prove that no time is worse than the worst found by more than {@link #TOLERANCE}. Brent's
 * method then climbs the highest peaks to their tops.
 */
final class WorstTimeSearch {
  static final double TOLERANCE = Math.toRadians(0.005);
  private static final int PEAKS_CLIMBED = 3;

  /** The pattern runs the same way backward as forward from here, but mirrored in a meridian. */
  static final double START = Math.PI / 2;

  /** The times between two trials, and an upper bound on the angle among them. */
  private record TimeBracket(WorstPoint early, WorstPoint late, double bound) {}

  private final WorstPointSearch points;
  private final double end;
  private final double inclination;
  private final double reject;
  private final double enough;
  private final NavigableMap<Double, WorstPoint> tried = new TreeMap<>();
  private WorstPoint worst;

  private WorstTimeSearch(
      WorstPointSearch points,
      DeltaPattern pattern,
      double inclination,
      WorstPoint guess,
      double reject,
      double enough) {
    this.points = points;
    // The pattern repeats, rotated about the polar axis, after twice this span.
    this.end = START + Math.PI * pattern.symmetry() / pattern.satellites();
    this.inclination = inclination;
    this.reject = reject;
    this.enough = enough;
    worst = points.at(inclination, guess.time(), guess, reject, enough);
  }

  /**
   * The worst point at the worst time, if its angle is at most {@code reject}. Otherwise the first
   * point found whose angle exceeds {@code reject}.
   *
   * @param guess a time and a place to try first
   * @param enough an angle past which nothing worse is looked for
   */
  static WorstPoint find(
      WorstPointSearch points,
      DeltaPattern pattern,
      double inclination,
      WorstPoint guess,
      double reject,
      double enough) {
    WorstTimeSearch search =
        new WorstTimeSearch(points, pattern, inclination, guess, reject, enough);
    if (!search.isRejected()) {
      search.bracket();
    }
    if (!search.isRejected()) {
      search.climbPeaks();
    }
    return search.worst;
  }

  /**
   * A tolerance for an angle. From about 90° on, the angle is often the same at all times and
   * inclinations, which is slow to prove, and no orbit covers.
   */
  static double loosened(double tolerance, double angle) {
    return angle > Math.toRadians(89) ? Math.toRadians(0.05) : tolerance;
  }

  private boolean isRejected() {
    return worst.angle() > reject;
  }

  private void bracket() {
    Queue<TimeBracket> brackets =
        new PriorityQueue<>(Comparator.comparingDouble(bracket -> -bracket.bound));
    WorstPoint guessed = worst;
    tried.put(guessed.time(), guessed);
    brackets.add(between(at(START, guessed), guessed));
    if (!isRejected()) {
      brackets.add(between(guessed, at(end, guessed)));
    }
    while (!isRejected()
        && brackets.element().bound > worst.angle() + loosened(TOLERANCE, worst.angle())) {
      TimeBracket widest = brackets.remove();
      double rise = (widest.bound - widest.early.angle()) / Math.sin(inclination);
      WorstPoint inside = at(widest.early.time() + rise, widest.early);
      brackets.add(between(widest.early, inside));
      brackets.add(between(inside, widest.late));
    }
  }

  private TimeBracket between(WorstPoint early, WorstPoint late) {
    double change = Math.sin(inclination) * (late.time() - early.time());
    return new TimeBracket(early, late, (early.angle() + late.angle() + change) / 2);
  }

  private void climbPeaks() {
    List<WorstPoint> samples = List.copyOf(tried.values());
    IntFunction<WorstPoint> sample = k -> samples.get(Math.max(0, Math.min(samples.size() - 1, k)));
    IntStream.range(0, samples.size())
        .filter(k -> samples.get(k).angle() > worst.angle() - TOLERANCE)
        .filter(
            k ->
                samples.get(k).angle()
                    >= Math.max(sample.apply(k - 1).angle(), sample.apply(k + 1).angle()))
        .boxed()
        .sorted(Comparator.comparingDouble(k -> -samples.get(k).angle()))
        .limit(PEAKS_CLIMBED)
        .forEachOrdered(k -> climb(sample.apply(k - 1), samples.get(k), sample.apply(k + 1)));
  }

  private void climb(WorstPoint before, WorstPoint peak, WorstPoint after) {
    new BrentOptimizer(1e-12, 1e-8)
        .optimize(
            MaxEval.unlimited(),
            new UnivariateObjectiveFunction(time -> at(time, peak).angle()),
            GoalType.MAXIMIZE,
            new SearchInterval(before.time(), after.time(), peak.time()));
  }

  private WorstPoint at(double time, WorstPoint guess) {
    WorstPoint point = tried.get(time);
    if (point == null) {
      point = points.at(inclination, time, guess, reject, enough);
      tried.put(time, point);
      worst = point.angle() > worst.angle() ? point : worst;
    }
    return point;
  }
}
