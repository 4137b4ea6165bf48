package org.orbitsweep.engine.analysis.dop;

import java.util.List;

/** The dilutions of precision at one site, over the samples that give a position. */
final class SiteDop {
  /** The names of the five dilutions, in the order of their indices. */
  static final List<String> NAMES = List.of("gdop", "pdop", "hdop", "vdop", "tdop");

  /** The quantity that each concerns, for the descriptions of the columns. */
  static final List<String> SUBJECTS =
      List.of("geometric", "position", "horizontal", "vertical", "time");

  private final double[] sums = new double[NAMES.size()];
  private final double[] maxima = new double[NAMES.size()];
  private long fixes;

  void add(Dop solved) {
    fixes++;
    add(0, solved.gdop());
    add(1, solved.pdop());
    add(2, solved.hdop());
    add(3, solved.vdop());
    add(4, solved.tdop());
  }

  private void add(int kind, double value) {
    sums[kind] += value;
    if (value > maxima[kind]) {
      maxima[kind] = value;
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
