package org.orbitsweep.engine.coverage;

/**
 * The coverage of one site over the window. Durations are in seconds, and a figure that does not
 * exist is NaN.
 */
public record Coverage(
    long passCount,
    double coveredFraction,
    long gapCount,
    double maxGap,
    double meanGap,
    double timeAverageGap,
    double maxRevisit,
    double meanRevisit,
    int minInView,
    double meanInView,
    int maxInView,
    double maxElevationDeg) {

  /** The mean wait for coverage from a moment chosen at random. */
  public double meanResponse() {
    return timeAverageGap / 2;
  }
}
