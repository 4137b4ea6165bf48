package org.orbitsweep.engine.study.walker;

import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.hipparchus.util.FastMath;
import org.hipparchus.util.SinCos;

/** The inclinations from 0° to 90° at which a pattern's satellites keep their distance. */
final class AllowedInclinations {
  /** A ring whose spacing is just the separation is allowed, whichever way that was rounded. */
  private static final double ROUNDING = 1e-14;

  /** Keeps the ends of a forbidden interval on the safe side. */
  private static final double MARGIN = 1e-9;

  /** The start of each maximal forbidden interval, and its end. The ends themselves are allowed. */
  private final NavigableMap<Double, Double> forbidden = new TreeMap<>();

  AllowedInclinations(DeltaPattern pattern, double minSeparation) {
    if (minSeparation == 0) {
      return;
    }
    double least = Math.sin(minSeparation / 2) - ROUNDING;
    double halfStep = Math.PI / pattern.satellites();
    // All satellites are alike, so it is enough to keep the others from the first.
    for (int other = 1; other < pattern.satellites(); other++) {
      // The sine of half the closest approach is |constant + slope × cos i|: see WalkerPattern.
      SinCos node = FastMath.sinCos(halfStep * pattern.node(other));
      SinCos phase = FastMath.sinCos(halfStep * pattern.phase(other));
      double constant = node.cos() * phase.sin();
      double slope = node.sin() * phase.cos();
      double one = (-constant - least) / slope;
      double another = (-constant + least) / slope;
      double lowCosine = Math.min(one, another) - MARGIN;
      double highCosine = Math.max(one, another) + MARGIN;
      if (lowCosine < 1 && highCosine > 0) {
        forbid(
            highCosine > 1 ? -1 : FastMath.acos(highCosine),
            lowCosine < 0 ? Math.PI : FastMath.acos(lowCosine));
      }
    }
  }

  private void forbid(double from, double to) {
    double start = from;
    double end = to;
    for (Map.Entry<Double, Double> overlap = forbidden.floorEntry(end);
        overlap != null && overlap.getValue() >= start;
        overlap = forbidden.floorEntry(end)) {
      start = Math.min(start, overlap.getKey());
      end = Math.max(end, overlap.getValue());
      forbidden.remove(overlap.getKey());
    }
    forbidden.put(start, end);
  }

  /**
   * The allowed inclination nearest to {@code wanted} that lies strictly between the two bounds, or
   * NaN if there is none.
   */
  double nearest(double wanted, double above, double below) {
    Map.Entry<Double, Double> interval = forbidden.lowerEntry(wanted);
    if (interval == null || interval.getValue() <= wanted) {
      return wanted;
    }
    double lower = interval.getKey();
    double upper = interval.getValue();
    if (lower > above && (upper >= below || wanted - lower < upper - wanted)) {
      return lower;
    }
    return upper < below ? upper : Double.NaN;
  }

  boolean includes(double inclination) {
    return nearest(inclination, inclination, inclination) == inclination;
  }
}
