package org.orbitsweep.engine.analysis.ground.rates;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import org.orbitsweep.engine.link.Throughput;

/** The data of consecutive contacts, as {@link DataStage} has integrated it. */
public final class IntegratedData implements ContactData, Serializable {
  static final int BYTES_EACH = 2 * Double.BYTES + Float.BYTES;

  private final double[] bits;
  private final double[] peakBitsPerSecond;
  private final float[] bestMarginDb;

  /** Starts with nothing carried. */
  IntegratedData(int contacts) {
    bits = new double[contacts];
    peakBitsPerSecond = new double[contacts];
    bestMarginDb = new float[contacts];
    Arrays.fill(bestMarginDb, Float.NEGATIVE_INFINITY);
  }

  static IntegratedData join(List<IntegratedData> shares) {
    IntegratedData all =
        new IntegratedData(shares.stream().mapToInt(share -> share.bits.length).sum());
    int next = 0;
    for (IntegratedData share : shares) {
      int count = share.bits.length;
      System.arraycopy(share.bits, 0, all.bits, next, count);
      System.arraycopy(share.peakBitsPerSecond, 0, all.peakBitsPerSecond, next, count);
      System.arraycopy(share.bestMarginDb, 0, all.bestMarginDb, next, count);
      next += count;
    }
    return all;
  }

  /** Adds one more stretch of a contact. */
  void add(int contact, Throughput stretch) {
    bits[contact] += stretch.bits();
    peakBitsPerSecond[contact] = Math.max(peakBitsPerSecond[contact], stretch.peakBitsPerSecond());
    bestMarginDb[contact] = Math.max(bestMarginDb[contact], (float) stretch.bestMarginDb());
  }

  void setUnknown(int contact) {
    bits[contact] = Double.NaN;
    peakBitsPerSecond[contact] = Double.NaN;
    bestMarginDb[contact] = Float.NaN;
  }

  @Override
  public double bits(int contact) {
    return bits[contact];
  }

  @Override
  public double peakBitsPerSecond(int contact) {
    return peakBitsPerSecond[contact];
  }

  @Override
  public double bestMarginDb(int contact) {
    return bestMarginDb[contact];
  }
}
