package org.orbitsweep.engine.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class StatisticsTest {
  @Property(tries = 100, seed = "53")
  void exactSumIsTheSameInAnyOrder(@ForAll long seed) {
    Random random = new Random(seed);
    List<Double> terms =
        new ArrayList<>(
            random
                .doubles(200)
                .map(x -> x * Math.pow(10, random.nextInt(-20, 20)))
                .boxed()
                .toList());
    ExactSum whole = new ExactSum();
    terms.forEach(whole::add);
    Collections.shuffle(terms, random);
    ExactSum first = new ExactSum();
    ExactSum second = new ExactSum();
    terms.forEach(term -> (random.nextBoolean() ? first : second).add(term));
    first.add(second);

    double expected =
        terms.stream().map(BigDecimal::new).reduce(BigDecimal.ZERO, BigDecimal::add).doubleValue();
    assertThat(first.value())
        .isEqualTo(whole.value())
        .isCloseTo(expected, within(2 * Math.ulp(expected)));
  }

  /** Whole weights can be counted out, one copy of the value for each unit. */
  @Property(tries = 200, seed = "55")
  void percentileIsTheLeastValueWithThatShareOfTheWeightAtOrUnderIt(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 60) int count) {
    Random random = new Random(seed);
    DurationHistogram first = new DurationHistogram();
    DurationHistogram second = new DurationHistogram();
    List<Double> copies = new ArrayList<>();
    for (int k = 0; k < count; k++) {
      double seconds =
          k % 7 == 3
              ? 0
              : k % 11 == 5 ? Double.POSITIVE_INFINITY : Math.pow(10, random.nextDouble(-6, 8.4));
      int weight = random.nextInt(k == 0 ? 1 : 0, 4);
      (random.nextBoolean() ? first : second).add(seconds, 0.1 * weight);
      copies.addAll(Collections.nCopies(weight, seconds));
    }
    first.add(second);
    Collections.sort(copies);

    int[] percents = {50, 90, 95};
    double[] found = first.percentiles(percents);
    for (int k = 0; k < percents.length; k++) {
      double expected = copies.get((percents[k] * copies.size() + 99) / 100 - 1);
      if (Double.isInfinite(expected)) {
        assertThat(found[k]).isNaN();
      } else {
        assertThat(found[k]).isBetween(expected, expected * 1.004);
      }
    }
  }
}
