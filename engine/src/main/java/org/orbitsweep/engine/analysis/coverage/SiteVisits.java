package org.orbitsweep.engine.analysis.coverage;

import org.hipparchus.util.FastMath;

/**
 * The visits of one site, and what clouds leave of them. A visit is a covered interval, or several
 * with gaps between them that are too short to be revisits. It is clear as a whole with the site's
 * probability p, independently of all other visits.
 *
 * <p>Over a window, the mean wait for coverage equals the mean time since coverage, as both are
 * Σg²/2T. The time since clear coverage needs no knowledge of later visits. With probability p the
 * latest visit was clear, and that time is as without clouds. Otherwise its expectation is the
 * <em>cloudy age</em>, which grows with time and changes only when a visit starts. So a few numbers
 * give the exact expectation, however many visits there are.
 */
final class SiteVisits {
  private final long minRevisit;
  private final double clearProbability;

  // Times are microseconds since the window's start.
  private long count;
  private long revisitSum;
  private long coveredUntil;
  private long latestStart;

  /** The cloudy age at {@link #latestStart}, and its integral over time up to then. */
  private double cloudyAge;

  private double cloudyAgeIntegral;

  /** Takes the shortest gap that is a revisit, in microseconds. */
  SiteVisits(long minRevisit, double clearProbability) {
    // Two intervals that meet have no gap between them.
    this.minRevisit = Math.max(1, minRevisit);
    this.clearProbability = clearProbability;
  }

  /** Adds the next covered interval. */
  void cover(long from, long to) {
    long gap = from - coveredUntil;
    coveredUntil = to;
    if (count == 0 || gap >= minRevisit) {
      revisitSum += count == 0 ? 0 : gap;
      count++;
      cloudyAgeIntegral = cloudyAgeIntegralUntil(from);
      cloudyAge =
          clearProbability * gap + (1 - clearProbability) * (cloudyAge + (from - latestStart));
      latestStart = from;
    }
  }

  private double cloudyAgeIntegralUntil(long now) {
    double elapsed = (double) (now - latestStart);
    return cloudyAgeIntegral + (cloudyAge + elapsed / 2) * elapsed;
  }

  long minRevisit() {
    return minRevisit;
  }

  double clearProbability() {
    return clearProbability;
  }

  long count() {
    return count;
  }

  /** The sum of the gaps between visits, in microseconds. */
  long revisitSum() {
    return revisitSum;
  }

  /** The chance that any visit so far was clear. */
  double clearChance() {
    return count == 0 ? 0 : -FastMath.expm1((double) count * FastMath.log1p(-clearProbability));
  }

  /**
   * The expected sum of the squared gaps up to a time, if only clear visits cover.
   *
   * @param gapSquares that sum without clouds, in square microseconds like the result
   */
  double clearGapSquaresUntil(long now, double gapSquares) {
    return clearProbability * gapSquares + (1 - clearProbability) * 2 * cloudyAgeIntegralUntil(now);
  }
}
