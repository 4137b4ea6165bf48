package org.orbitsweep.engine.link;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/**
 * A rate that goes in steps with some level, such as the elevation or Es/N0. Each step holds from
 * its threshold up to the next, and below the first the rate is 0.
 *
 * @param steps at least one, by rising threshold
 */
public record RateSteps(List<Step> steps) {
  public record Step(double threshold, double rate) {}

  public RateSteps {
    steps = List.copyOf(steps);
  }

  /** At each level the best of some modes that works there. Takes them in any order. */
  public static RateSteps bestOf(List<Step> modes) {
    List<Step> useful = new ArrayList<>();
    Comparator<Step> order =
        Comparator.comparingDouble(Step::threshold).thenComparingDouble(mode -> -mode.rate());
    for (Step mode : modes.stream().sorted(order).toList()) {
      if (useful.isEmpty() || mode.rate() > useful.get(useful.size() - 1).rate()) {
        useful.add(mode);
      }
    }
    return new RateSteps(useful);
  }

  /** The same steps, with each rate changed. A step that then changes nothing is left out. */
  RateSteps withRates(DoubleUnaryOperator change) {
    List<Step> changed = new ArrayList<>();
    for (Step step : steps) {
      double rate = change.applyAsDouble(step.rate());
      if (changed.isEmpty() || rate != changed.get(changed.size() - 1).rate()) {
        changed.add(new Step(step.threshold(), rate));
      }
    }
    return new RateSteps(changed);
  }
}
