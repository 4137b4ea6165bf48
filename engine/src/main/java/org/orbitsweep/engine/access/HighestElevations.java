package org.orbitsweep.engine.access;

import java.util.Arrays;
import org.orbitsweep.engine.earth.Window;
import org.orbitsweep.engine.simd.SightBatch;

/**
 * For each site of a tile and each sample of a slab, the elevation of the highest satellite in
 * view, kept as in {@link Passes#peak}.
 */
public final class HighestElevations {
  /** The value of a sample with nothing in view. */
  public static final double NONE = -2;

  private final long stepMicros;
  private long firstSample;
  private int samples;
  private double[] highest = new double[0];
  private int size;

  HighestElevations(long stepMicros) {
    this.stepMicros = stepMicros;
  }

  /** The samples of site 0, then those of site 1, and so on. */
  public double[] copy() {
    return Arrays.copyOf(highest, size);
  }

  void reset(int sites, long slabStart, long slabEnd) {
    firstSample = Window.samplesBefore(slabStart, stepMicros);
    samples = (int) (Window.samplesBefore(slabEnd, stepMicros) - firstSample);
    size = sites * samples;
    if (highest.length < size) {
      highest = new double[size];
    }
    Arrays.fill(highest, 0, size, NONE);
  }

  /**
   * Takes the samples from {@code start} to {@code end}, on an arc of the given middle and half
   * length.
   */
  void sample(
      SightBatch batch, int lane, int site, long start, long end, double middle, double half) {
    long last = Math.min(end / stepMicros, firstSample + samples - 1);
    for (long sample = Window.samplesBefore(start, stepMicros); sample <= last; sample++) {
      double u = (sample * stepMicros - middle) / half;
      double height = batch.component(SightBatch.UP, lane, u);
      double elevation = height * Math.abs(height) / batch.rangeSquared(lane, u);
      int at = site * samples + (int) (sample - firstSample);
      if (elevation > highest[at]) {
        highest[at] = elevation;
      }
    }
  }
}
