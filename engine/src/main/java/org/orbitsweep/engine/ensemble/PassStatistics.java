package org.orbitsweep.engine.ensemble;

import static java.lang.Math.toDegrees;

import java.io.Serializable;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.orbitsweep.engine.statistics.ExactSum;

/** The weighted statistics of some passes of an ensemble, in seconds and degrees. */
public final class PassStatistics implements Serializable {
  private final ExactSum[] passes = sums();
  private final ExactSum[] seconds = sums();
  private final ExactSum followable = new ExactSum();
  private final ExactSum keyhole = new ExactSum();
  private long count;

  public final WeightedHistogram duration = new WeightedHistogram();

  /** Of the peak's angle from the zenith, which is never negative. */
  public final WeightedHistogram zenithAngle = new WeightedHistogram();

  public final WeightedHistogram azimuthRate = new WeightedHistogram();
  public final WeightedHistogram elevationRate = new WeightedHistogram();

  private static ExactSum[] sums() {
    return Stream.generate(ExactSum::new).limit(Ensemble.REPLICATES).toArray(ExactSum[]::new);
  }

  void add(AbstractPass pass) {
    double weight = pass.perDay();
    count++;
    passes[pass.replicate()].add(weight);
    seconds[pass.replicate()].add(weight * pass.track().seconds());
    followable.add(pass.kinematics().keyhole() > 0 ? 0 : weight);
    keyhole.add(weight * pass.kinematics().keyhole());
    duration.add(pass.track().seconds(), weight);
    zenithAngle.add(90 - toDegrees(pass.atPeak().elevation()), weight);
    azimuthRate.add(toDegrees(pass.kinematics().azimuthRate()), weight);
    elevationRate.add(toDegrees(pass.kinematics().elevationRate()), weight);
  }

  void add(PassStatistics other) {
    count += other.count;
    for (int k = 0; k < Ensemble.REPLICATES; k++) {
      passes[k].add(other.passes[k]);
      seconds[k].add(other.seconds[k]);
    }
    followable.add(other.followable);
    keyhole.add(other.keyhole);
    duration.add(other.duration);
    zenithAngle.add(other.zenithAngle);
    azimuthRate.add(other.azimuthRate);
    elevationRate.add(other.elevationRate);
  }

  /** The abstract passes. */
  public long count() {
    return count;
  }

  public double passesPerDay() {
    return total(passes);
  }

  public double secondsPerDay() {
    return total(seconds);
  }

  public double meanDuration() {
    return secondsPerDay() / passesPerDay();
  }

  public double followableShare() {
    ExactSum all = new ExactSum();
    Stream.of(passes).forEach(all::add);
    return followable.value() / all.value();
  }

  public double keyholeSecondsPerDay() {
    return keyhole.value();
  }

  /** The standard error of {@link #passesPerDay}, from the scatter of the replicates. */
  public double passesPerDayError() {
    double mean = passesPerDay() / Ensemble.REPLICATES;
    return error(k -> passes[k].value() - mean);
  }

  public double meanDurationError() {
    double mean = meanDuration();
    return error(k -> seconds[k].value() - mean * passes[k].value()) / passesPerDay();
  }

  private static double total(ExactSum[] sums) {
    return Stream.of(sums).mapToDouble(ExactSum::value).sum();
  }

  private static double error(IntToDoubleFunction deviation) {
    int n = Ensemble.REPLICATES;
    return Math.sqrt(
        IntStream.range(0, n).mapToDouble(deviation).map(d -> d * d).sum() * n / (n - 1));
  }
}
