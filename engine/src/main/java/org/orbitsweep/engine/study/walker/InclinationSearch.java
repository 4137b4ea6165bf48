package org.orbitsweep.engine.study.walker;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/**
 * Finds the best inclination of one pattern, or proves that none reaches a given central angle.
 *
 * <p>No satellite moves farther than the inclination changes. So a point that is 3° worse than the
 * angle wanted rules out 3° of inclination on either side, and a few such points rule out a poor
 * pattern. What is learnt is kept for the next call, with a larger angle.
 */
final class InclinationSearch {
  /** The central angle that is found exceeds the least by at most this, in radians. */
  static final double TOLERANCE = Math.toRadians(0.001);

  /** Angles closer than this are the same. */
  static final double ROUNDING = 1e-9;

  /** An inclination that was tried, and the worst point that was found there. */
  private record TriedInclination(double inclination, WorstPoint point) {}

  /** The inclinations between two trials, and a lower bound on the central angle among them. */
  private record InclinationBracket(TriedInclination low, TriedInclination high, double bound) {
    InclinationBracket(TriedInclination low, TriedInclination high) {
      this(
          low,
          high,
          (low.point.angle() + high.point.angle() - (high.inclination - low.inclination)) / 2);
    }
  }

  private final DeltaPattern pattern;
  private final CoverageGoal goal;
  private final Queue<InclinationBracket> brackets =
      new PriorityQueue<>(Comparator.comparingDouble(InclinationBracket::bound));

  /** The trials at 0° and 90° that are not yet ruled out for good. */
  private final List<TriedInclination> ends = new ArrayList<>();

  private @Nullable AllowedInclinations allowed;
  private @Nullable WalkerDesign best;

  InclinationSearch(DeltaPattern pattern, CoverageGoal goal) {
    this.pattern = pattern;
    this.goal = goal;
    WorstPoint untried = new WorstPoint(WorstTimeSearch.START, goal.highestLatitude(), 0, 0);
    brackets.add(
        new InclinationBracket(
            new TriedInclination(0, untried), new TriedInclination(Math.PI / 2, untried)));
    ends.add(new TriedInclination(0, untried));
    ends.add(new TriedInclination(Math.PI / 2, untried));
  }

  /** The best design, if its central angle is at most {@code limit}. */
  Optional<WalkerDesign> bestWithin(double limit) {
    if (!isOpen(limit)) {
      return Optional.ofNullable(best);
    }
    if (allowed == null) {
      allowed = new AllowedInclinations(pattern, goal.minSeparation());
    }
    if (pattern.planes() == 1 && pattern.satellites() > 2 * goal.fold()) {
      return ringWithin(limit, allowed);
    }
    WorstPointSearch points = new WorstPointSearch(pattern, goal);
    while (isOpen(limit)) {
      InclinationBracket bracket = brackets.remove();
      TriedInclination low = bracket.low;
      TriedInclination high = bracket.high;
      double margin = Math.min(tolerance(limit), (high.inclination - low.inclination) / 2);
      double lowest = low.inclination + low.point.angle() - bracket.bound;
      double inclination =
          allowed.nearest(
              Math.max(low.inclination + margin, Math.min(high.inclination - margin, lowest)),
              low.inclination,
              high.inclination);
      if (!Double.isNaN(inclination) && high.inclination - low.inclination > TOLERANCE / 2) {
        TriedInclination guide = low.point.angle() > high.point.angle() ? low : high;
        // This angle would rule out the whole bracket.
        double enough = 2 * toBeat(limit) - bracket.bound + TOLERANCE;
        TriedInclination trial =
            attempt(points, inclination, guess(guide, inclination), limit, enough);
        brackets.add(new InclinationBracket(low, trial));
        brackets.add(new InclinationBracket(trial, high));
      }
    }
    if (best != null) {
      // An equatorial or polar optimum is flat, so the trials only come near it.
      for (TriedInclination end : ends) {
        if (allowed.includes(end.inclination)) {
          attempt(points, end.inclination, end.point, limit, Math.nextUp(toBeat(limit)));
        }
      }
    }
    return Optional.ofNullable(best);
  }

  /**
   * A single ring is best in the equator, where it is worst at the band's highest latitude. A
   * search would take minutes, since all satellites are equally far from the ring's pole.
   */
  private Optional<WalkerDesign> ringWithin(double limit, AllowedInclinations inclinations) {
    double alongRing = Math.PI * goal.fold() / pattern.satellites();
    double angle = Math.acos(Math.cos(goal.highestLatitude()) * Math.cos(alongRing));
    if (!inclinations.includes(0)) {
      brackets.clear();
    } else if (angle <= limit) {
      brackets.clear();
      best = new WalkerDesign(pattern, 0, angle);
    }
    return Optional.ofNullable(best);
  }

  /** Whether some inclination that is allowed has not been ruled out at every angle. */
  boolean isPossible() {
    return !brackets.isEmpty();
  }

  private boolean isOpen(double limit) {
    return !brackets.isEmpty() && brackets.element().bound < toBeat(limit) - tolerance(limit);
  }

  private double toBeat(double limit) {
    return best == null ? limit : best.centralAngle() - ROUNDING;
  }

  private double tolerance(double limit) {
    return WorstTimeSearch.loosened(TOLERANCE, toBeat(limit));
  }

  private TriedInclination attempt(
      WorstPointSearch points, double inclination, WorstPoint guess, double limit, double enough) {
    WorstPoint point =
        WorstTimeSearch.find(points, pattern, inclination, guess, toBeat(limit), enough);
    if (point.angle() <= toBeat(limit)) {
      best = new WalkerDesign(pattern, inclination, point.angle());
    }
    return new TriedInclination(inclination, point);
  }

  /** A gap among the satellites moves with them, so its latitude follows the inclination. */
  private static WorstPoint guess(TriedInclination from, double inclination) {
    WorstPoint point = from.point;
    double latitude =
        point.latitude() < from.inclination
            ? point.latitude() * inclination / from.inclination
            : point.latitude();
    return new WorstPoint(point.time(), latitude, point.longitude(), 0);
  }
}
