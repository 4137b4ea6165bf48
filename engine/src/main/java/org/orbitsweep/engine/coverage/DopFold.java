package org.orbitsweep.engine.coverage;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;

/**
 * The dilutions of precision at one site, over the samples that give a position. NaN without one.
 */
public final class DopFold {

  /** The five dilutions. */
  public enum Kind {
    GDOP(Dop::gdop),
    PDOP(Dop::pdop),
    HDOP(Dop::hdop),
    VDOP(Dop::vdop),
    TDOP(Dop::tdop);

    @SuppressWarnings("ImmutableEnumChecker") // A method reference has no state.
    private final ToDoubleFunction<Dop> value;

    Kind(ToDoubleFunction<Dop> value) {
      this.value = value;
    }
  }

  private static final Kind[] KINDS = Kind.values();

  private final double[] sums = new double[KINDS.length];
  private final double[] maxima = new double[KINDS.length];
  private long count;

  void add(Dop dop) {
    if (dop.solve()) {
      count++;
      for (int k = 0; k < KINDS.length; k++) {
        double value = KINDS[k].value.applyAsDouble(dop);
        sums[k] += value;
        maxima[k] = Math.max(maxima[k], value);
      }
    }
  }

  /** The samples with four or more satellites in view that do not lie on one cone. */
  public long count() {
    return count;
  }

  public double mean(Kind kind) {
    return sums[Arrays.binarySearch(KINDS, kind)] / count;
  }

  public double max(Kind kind) {
    return count == 0 ? Double.NaN : maxima[Arrays.binarySearch(KINDS, kind)];
  }
}
