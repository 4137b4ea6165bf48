package org.orbitsweep.engine.coverage;

import java.io.Serializable;

/** Coverage over many sites. Durations are in seconds, and a figure that does not exist is NaN. */
public final class Summary implements Serializable {
  private final ExactSum weight = new ExactSum();
  private final ExactSum covered = new ExactSum();
  private final ExactSum response = new ExactSum();
  private final ExactSum inView = new ExactSum();
  private final ExactSum seen = new ExactSum();
  private final ExactSum continuous = new ExactSum();
  private long passCount;
  private double minCoveredFraction = Double.POSITIVE_INFINITY;
  private double maxGap = Double.NEGATIVE_INFINITY;
  private double maxRevisit = Double.NEGATIVE_INFINITY;

  public void add(Coverage site, double siteWeight) {
    weight.add(siteWeight);
    covered.add(siteWeight * site.coveredFraction());
    response.add(siteWeight * site.meanResponse());
    inView.add(siteWeight * site.meanInView());
    seen.add(site.coveredFraction() > 0 ? siteWeight : 0);
    continuous.add(site.gapCount() == 0 ? siteWeight : 0);
    passCount += site.passCount();
    minCoveredFraction = Math.min(minCoveredFraction, site.coveredFraction());
    maxGap = Math.max(maxGap, site.maxGap());
    if (site.maxRevisit() > maxRevisit) {
      maxRevisit = site.maxRevisit();
    }
  }

  /** Adds the summary of other sites. */
  public void add(Summary other) {
    weight.add(other.weight);
    covered.add(other.covered);
    response.add(other.response);
    inView.add(other.inView);
    seen.add(other.seen);
    continuous.add(other.continuous);
    passCount += other.passCount;
    minCoveredFraction = Math.min(minCoveredFraction, other.minCoveredFraction);
    maxGap = Math.max(maxGap, other.maxGap);
    maxRevisit = Math.max(maxRevisit, other.maxRevisit);
  }

  public long passCount() {
    return passCount;
  }

  public double coveredFraction() {
    return covered.value() / weight.value();
  }

  public double meanResponse() {
    return response.value() / weight.value();
  }

  public double meanInView() {
    return inView.value() / weight.value();
  }

  public double seenShare() {
    return seen.value() / weight.value();
  }

  public double continuousShare() {
    return continuous.value() / weight.value();
  }

  public double minCoveredFraction() {
    return ifAny(minCoveredFraction);
  }

  public double maxGap() {
    return ifAny(maxGap);
  }

  public double maxRevisit() {
    return ifAny(maxRevisit);
  }

  private static double ifAny(double extreme) {
    return Double.isInfinite(extreme) ? Double.NaN : extreme;
  }
}
