package org.orbitsweep.engine.analysis.imaging.planner;

import java.io.Serializable;
import java.util.Arrays;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orbitsweep.engine.propagation.Arcs;

/**
 * Some arcs of one satellite's Earth-fixed path, in order of time. It holds at least those on which
 * the satellite has a chance.
 */
public final class SatellitePath implements Serializable {
  /** The memory of one arc. */
  public static final int ARC_BYTES = (2 + Arcs.COEFFICIENTS) * Double.BYTES;

  private final long[] starts;
  private final long[] ends;
  private final double[] coefficients;

  /** Takes {@link Arcs#COEFFICIENTS} coefficients for each arc, laid out as in {@link Arcs}. */
  public SatellitePath(long[] starts, long[] ends, double[] coefficients) {
    this.starts = starts;
    this.ends = ends;
    this.coefficients = coefficients;
  }

  /** The Earth-fixed position in metres, at a time on one of the arcs. */
  public Vector3D positionAt(long micros) {
    int found = Arrays.binarySearch(starts, micros);
    int arc = found < 0 ? Math.max(0, -found - 2) : found;
    double u = 2.0 * (micros - starts[arc]) / (ends[arc] - starts[arc]) - 1;
    return new Vector3D(coordinate(arc, 0, u), coordinate(arc, 1, u), coordinate(arc, 2, u));
  }

  private double coordinate(int arc, int axis, double u) {
    double value = 0;
    for (int power = Arcs.DEGREE; power >= 0; power--) {
      value = value * u + coefficients[arc * Arcs.COEFFICIENTS + 3 * power + axis];
    }
    return value;
  }
}
