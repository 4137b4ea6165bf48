package org.orbitsweep.engine.analysis.dop;

import java.util.List;
import org.orbitsweep.engine.simd.sampling.DilutionKernel;
import org.orbitsweep.engine.simd.sampling.SightRuns;

/** The dilutions of precision at one site, over the samples that give a position. */
final class SiteDop {
  /** The names of the five dilutions, in the order of the rows of a {@link DilutionKernel}. */
  static final List<String> NAMES = List.of("gdop", "pdop", "hdop", "vdop", "tdop");

  /** The quantity that each concerns, for the descriptions of the columns. */
  static final List<String> SUBJECTS =
      List.of("geometric", "position", "horizontal", "vertical", "time");

  private final double[] sums = new double[NAMES.size()];
  private final double[] maxima = new double[NAMES.size()];
  private long fixes;

  /**
   * Takes the result of a {@link DilutionKernel}, in whose zeros a sample without a fix adds
   * nothing.
   */
  void add(double[] dilutions, int samples) {
    for (int sample = 0; sample < samples; sample++) {
      fixes += dilutions[DilutionKernel.GDOP + sample] > 0 ? 1 : 0;
    }
    for (int kind = 0; kind < sums.length; kind++) {
      double sum = sums[kind];
      double greatest = maxima[kind];
      for (int at = kind * SightRuns.STRIDE, end = at + samples; at < end; at++) {
        sum += dilutions[at];
        if (dilutions[at] > greatest) {
          greatest = dilutions[at];
        }
      }
      sums[kind] = sum;
      maxima[kind] = greatest;
    }
  }

  long fixes() {
    return fixes;
  }

  /** NaN without a fix. */
  double mean(int kind) {
    return sums[kind] / fixes;
  }

  /** NaN without a fix. */
  double max(int kind) {
    return fixes == 0 ? Double.NaN : maxima[kind];
  }
}
