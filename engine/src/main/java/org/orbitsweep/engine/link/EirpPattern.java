package org.orbitsweep.engine.link;

import java.util.Arrays;
import org.hipparchus.util.FastMath;
import org.jspecify.annotations.Nullable;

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

  boolean reaches(double angle) {
    return angle <= offNadir[offNadir.length - 1];
  }

  /** The EIRP at an angle in radians. Beyond the last point it gives that point's. */
  double dbwAt(double angle) {
    int found = Arrays.binarySearch(offNadir, angle);
    int next = found < 0 ? -found - 1 : found;
    if (next == 0 || next == offNadir.length) {
      return dbw[Math.max(0, next - 1)];
    }
    double share = (angle - offNadir[next - 1]) / (offNadir[next] - offNadir[next - 1]);
    return dbw[next - 1] + share * (dbw[next] - dbw[next - 1]);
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
