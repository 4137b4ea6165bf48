package org.orbitsweep.engine.analysis.imaging;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The weights of the sites, by id, as a value that can be part of a stage. */
public final class SiteWeights {
  private final double[] weights;

  SiteWeights(double[] weights) {
    this.weights = weights;
  }

  double[] bySite() {
    return weights;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof SiteWeights that && Arrays.equals(weights, that.weights);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(weights);
  }
}
