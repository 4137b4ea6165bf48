package org.orbitsweep.engine.analysis.ensemble;

import static java.lang.Math.toDegrees;

import java.io.Serializable;
import java.util.function.IntToDoubleFunction;
import org.orbitsweep.engine.model.Ensemble;

/**
 * The weighted statistics of some passes of an ensemble, in seconds and degrees. Sums are kept in
 * whole units, so they are the same in any order.
 */
final class PassStatistics implements Serializable {
  /** A long holds 512 passes a day in this unit. No orbit makes more than 18 revolutions. */
  private static final double PASS_UNIT = 0x1p-54;

  /** A long holds 24 days a day in this unit. */
  private static final double SECOND_UNIT = 0x1p-42;

  // For each replicate: the passes a day, and the seconds a day in view.
  private final long[] passes = new long[Ensemble.REPLICATES];
  private final long[] seconds = new long[Ensemble.REPLICATES];

  private long followable;
  private long keyhole;
  private long count;

  final WeightedHistogram duration = new WeightedHistogram();

  /** Of the peak's angle from the zenith, which is never negative. */
  final WeightedHistogram zenithAngle = new WeightedHistogram();

  final WeightedHistogram azimuthRate = new WeightedHistogram();
  final WeightedHistogram elevationRate = new WeightedHistogram();

  void add(AbstractPass pass) {
    long weight = Math.round(pass.perDay() / PASS_UNIT);
    count++;
    passes[pass.replicate()] += weight;
    seconds[pass.replicate()] += Math.round(pass.perDay() * pass.track().seconds() / SECOND_UNIT);
    followable += pass.kinematics().keyhole() > 0 ? 0 : weight;
    keyhole += Math.round(pass.perDay() * pass.kinematics().keyhole() / SECOND_UNIT);
    duration.add(pass.track().seconds(), weight);
    zenithAngle.add(90 - toDegrees(pass.atPeak().elevation()), weight);
    azimuthRate.add(toDegrees(pass.kinematics().azimuthRate()), weight);
    elevationRate.add(toDegrees(pass.kinematics().elevationRate()), weight);
  }

  void add(PassStatistics other) {
    count += other.count;
    for (int k = 0; k < Ensemble.REPLICATES; k++) {
      passes[k] += other.passes[k];
      seconds[k] += other.seconds[k];
    }
    followable += other.followable;
    keyhole += other.keyhole;
    duration.add(other.duration);
    zenithAngle.add(other.zenithAngle);
    azimuthRate.add(other.azimuthRate);
    elevationRate.add(other.elevationRate);
  }

  /** The abstract passes. */
  long count() {
    return count;
  }

  double passesPerDay() {
    return total(passes) * PASS_UNIT;
  }

  double secondsPerDay() {
    return total(seconds) * SECOND_UNIT;
  }

  double meanDuration() {
    return secondsPerDay() / passesPerDay();
  }

  double followableShare() {
    return (double) followable / total(passes);
  }

  double keyholeSecondsPerDay() {
    return keyhole * SECOND_UNIT;
  }

  /** The standard error of {@link #passesPerDay}, from the scatter of the replicates. */
  double passesPerDayError() {
    double mean = passesPerDay() / Ensemble.REPLICATES;
    return error(k -> passes[k] * PASS_UNIT - mean);
  }

  /** The standard error of {@link #meanDuration}, which is a ratio, to first order. */
  double meanDurationError() {
    double mean = meanDuration();
    return error(k -> seconds[k] * SECOND_UNIT - mean * passes[k] * PASS_UNIT) / passesPerDay();
  }

  private static long total(long[] sums) {
    long total = 0;
    for (long sum : sums) {
      total += sum;
    }
    return total;
  }

  /** The standard error of a sum over the replicates, from each one's deviation. */
  private static double error(IntToDoubleFunction deviation) {
    int n = Ensemble.REPLICATES;
    double squares = 0;
    for (int k = 0; k < n; k++) {
      squares += deviation.applyAsDouble(k) * deviation.applyAsDouble(k);
    }
    return Math.sqrt(squares * n / (n - 1));
  }
}
