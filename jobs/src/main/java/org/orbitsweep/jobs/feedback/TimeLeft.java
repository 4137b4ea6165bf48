package org.orbitsweep.jobs.feedback;

import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;

/**
 * Foretells the time that some work has left, from the rate of the later half of what is done. It
 * foretells nothing until enough is done at a steady rate, nor while the work seems to stand still.
 */
final class TimeLeft {
  /** Enough is this share of the work, and at least the least time. */
  private static final double ENOUGH_SHARE = 0.05;

  private static final double LEAST_SECONDS = 2;

  // In a long run, a smaller share is enough once it has taken a minute.
  private static final double LONG_RUN_SHARE = 0.01;
  private static final double LONG_RUN_SECONDS = 60;

  /** The rate is steady if those of the earlier and the later half are within this factor. */
  private static final double STEADY_RATIO = 2;

  /** The work stands still if it has not moved for this share of its time so far. */
  private static final double STILL_SHARE = 0.1;

  /** When each share was first seen, from about half of the latest share on. */
  private final TreeMap<Double, Double> secondsByShare = new TreeMap<>();

  private double startShare;
  private double startSeconds;

  /** Notes the share that is done at a time, and returns the seconds left if they are known. */
  OptionalDouble observe(double reported, double seconds) {
    double furthest = secondsByShare.isEmpty() ? 1 : secondsByShare.lastKey();
    boolean isNewStage = furthest == 1 || reported < furthest / 2;
    // A search's share slips back a little as its front grows. A confirmation counts from 0 again.
    double share = isNewStage ? reported : Math.max(reported, furthest);
    if (isNewStage) {
      secondsByShare.clear();
      startShare = share;
      startSeconds = seconds;
    }
    secondsByShare.putIfAbsent(share, seconds);
    Map.Entry<Double, Double> halfway = secondsByShare.floorEntry((startShare + share) / 2);
    secondsByShare.headMap(halfway.getKey()).clear();

    double done = share - startShare;
    double elapsed = seconds - startSeconds;
    boolean isEnough =
        (done >= ENOUGH_SHARE && elapsed >= LEAST_SECONDS)
            || (done >= LONG_RUN_SHARE && elapsed >= LONG_RUN_SECONDS);
    boolean isMoving = seconds - secondsByShare.lastEntry().getValue() <= STILL_SHARE * elapsed;
    // Work that has moved in one jump has no earlier half.
    if (!isEnough || !isMoving || halfway.getKey() == startShare) {
      return OptionalDouble.empty();
    }
    double earlierRate = (halfway.getKey() - startShare) / (halfway.getValue() - startSeconds);
    double laterRate = (share - halfway.getKey()) / (seconds - halfway.getValue());
    boolean isSteady =
        laterRate <= STEADY_RATIO * earlierRate && earlierRate <= STEADY_RATIO * laterRate;
    return isSteady ? OptionalDouble.of((1 - share) / laterRate) : OptionalDouble.empty();
  }
}
