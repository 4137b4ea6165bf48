package org.orbitsweep.engine.link;

import java.util.Arrays;
import org.hipparchus.util.FastMath;
import org.jspecify.annotations.Nullable;
import org.orbitsweep.engine.simd.formula.Arithmetic;

/**
 * A satellite's equivalent isotropic radiated power (EIRP) against the angle from the geocentric
 * nadir. It is linear in dB between its points, and steady before the first. Beyond the last there
 * is no link.
 */
public final class EirpPattern {
  /** In radians, rising. */
  private final double[] offNadir;

  private final double[] dbw;

  /** The cosines of those angles, rising. Between two of them the pattern is smooth. */
  final double[] cornerCosines;

  /** Takes at least one angle in radians, in rising order, and the EIRP at each. */
  public EirpPattern(double[] offNadir, double[] dbw) {
    this.offNadir = offNadir.clone();
    this.dbw = dbw.clone();
    cornerCosines = Arrays.stream(offNadir).map(FastMath::cos).sorted().toArray();
  }

  /** That of an antenna which is steered at the station. */
  public static EirpPattern steered(double dbw) {
    return new EirpPattern(new double[] {Math.PI}, new double[] {dbw});
  }

  boolean isSteered() {
    return offNadir[0] == Math.PI;
  }

  /** The EIRP at an angle in radians, or NaN beyond the last point. */
  double dbwAt(double angle) {
    int found = Arrays.binarySearch(offNadir, angle);
    int fartherOut = offNadir.length - (found < 0 ? -found - 1 : found);
    return fartherOut == 0 ? Double.NaN : segmentInside(fartherOut).dbwAt(angle);
  }

  /**
   * The straight part of the pattern that has so many points farther from the nadir, at least one.
   */
  Segment segmentInside(int pointsFartherOut) {
    int outer = offNadir.length - pointsFartherOut;
    int inner = Math.max(0, outer - 1);
    double slope = outer == 0 ? 0 : (dbw[outer] - dbw[inner]) / (offNadir[outer] - offNadir[inner]);
    return new Segment(offNadir[inner], offNadir[outer], dbw[inner], slope);
  }

  /** A straight part of the pattern, between two angles in radians. Its slope is in dB a radian. */
  record Segment(double from, double to, double firstDbw, double slope) {
    /** It is steady beyond its ends, where a steep one would soon leave the pattern far behind. */
    double dbwAt(double angle) {
      return firstDbw + slope * (Arithmetic.clamp(angle, from, to) - from);
    }
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof EirpPattern that
        && Arrays.equals(offNadir, that.offNadir)
        && Arrays.equals(dbw, that.dbw);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(offNadir) + Arrays.hashCode(dbw);
  }
}
