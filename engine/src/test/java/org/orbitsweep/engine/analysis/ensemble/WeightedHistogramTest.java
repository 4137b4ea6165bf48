package org.orbitsweep.engine.analysis.ensemble;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectOutputStream;
import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class WeightedHistogramTest {
  @Property(tries = 30, seed = "7")
  void percentileIsThatOfTheSortedValuesHoweverTheyWereShared(@ForAll long seed) {
    Random random = new Random(seed);
    double[] values =
        random.doubles(1 + random.nextInt(20_000)).map(u -> Math.exp(20 * u - 10)).toArray();
    WeightedHistogram histogram = new WeightedHistogram();
    WeightedHistogram other = new WeightedHistogram();
    for (double value : values) {
      (random.nextBoolean() ? histogram : other).add(value, 100);
    }
    histogram.add(other);
    Arrays.sort(values);

    int percent = 1 + random.nextInt(99);
    assertThat(histogram.percentile(percent))
        .isCloseTo(values[(values.length * percent + 99) / 100 - 1], withinPercentage(0.05));
  }

  @Test
  void sizeIsBoundedByTheBinsAndNotByTheValues() throws IOException {
    WeightedHistogram histogram = new WeightedHistogram();
    new Random(8).doubles(2_000_000, 10, 1000).forEach(value -> histogram.add(value, 1));

    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(histogram);
    }
    assertThat(bytes.size()).isLessThan(200_000);
  }
}
