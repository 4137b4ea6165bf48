package org.orbitsweep.engine.interval;

import java.util.Arrays;
import java.util.function.DoubleConsumer;

/** A polynomial of an argument in [−1, 1]. */
public final class Polynomial {
  /**
   * Roots closer together than this may be reported as one root, and a pair of them may be missed.
   */
  private static final double RESOLUTION = 1e-7;

  private final double[] coefficients;

  /** Takes the coefficients, the constant first. */
  public Polynomial(double... coefficients) {
    this.coefficients = coefficients;
  }

  public double at(double u) {
    double value = 0;
    for (int power = coefficients.length - 1; power >= 0; power--) {
      value = value * u + coefficients[power];
    }
    return value;
  }

  public Polynomial derivative() {
    double[] rate = new double[Math.max(1, coefficients.length - 1)];
    for (int power = 1; power < coefficients.length; power++) {
      rate[power - 1] = power * coefficients[power];
    }
    return new Polynomial(rate);
  }

  public Polynomial times(Polynomial other) {
    double[] product = new double[coefficients.length + other.coefficients.length - 1];
    for (int i = 0; i < coefficients.length; i++) {
      for (int j = 0; j < other.coefficients.length; j++) {
        product[i + j] += coefficients[i] * other.coefficients[j];
      }
    }
    return new Polynomial(product);
  }

  /** This plus {@code factor} times the other. */
  public Polynomial plus(double factor, Polynomial other) {
    double[] sum =
        Arrays.copyOf(coefficients, Math.max(coefficients.length, other.coefficients.length));
    for (int power = 0; power < other.coefficients.length; power++) {
      sum[power] += factor * other.coefficients[power];
    }
    return new Polynomial(sum);
  }

  /** Gives {@code roots} every argument at which the sign changes, in rising order. */
  public void signChanges(DoubleConsumer roots) {
    Polynomial rate = derivative();
    double curvature = 0;
    for (double term : rate.derivative().coefficients) {
      curvature += Math.abs(term);
    }
    if (Double.isFinite(curvature)) {
      isolate(-1, 1, rate, curvature, roots);
    }
  }

  /** Halves an interval until Taylor's bound shows it to be free of roots or monotonic. */
  private void isolate(
      double from, double to, Polynomial rate, double curvature, DoubleConsumer roots) {
    double half = (to - from) / 2;
    double middle = from + half;
    double slope = Math.abs(rate.at(middle));
    if (Math.abs(at(middle)) > half * (slope + half * curvature / 2)) {
      return;
    }
    if (slope < half * curvature && half > RESOLUTION) {
      isolate(from, middle, rate, curvature, roots);
      isolate(middle, to, rate, curvature, roots);
    } else if ((at(from) > 0) != (at(to) > 0)) {
      roots.accept(Roots.between(this::at, from, to));
    }
  }
}
