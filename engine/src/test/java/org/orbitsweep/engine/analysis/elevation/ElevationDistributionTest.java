package org.orbitsweep.engine.analysis.elevation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.Size;

class ElevationDistributionTest {
  @Property(tries = 100, seed = "54")
  void percentilesAreByNearestRank(
      @ForAll @Size(min = 1, max = 200) List<@DoubleRange(min = -90, max = 90) Double> samples) {
    ElevationDistribution distribution = new ElevationDistribution();
    samples.forEach(distribution::add);

    List<Double> sorted = samples.stream().sorted().toList();
    for (int percent : List.of(5, 50, 95)) {
      assertThat(distribution.percentile(percent))
          .isCloseTo(
              sorted.get((int) Math.ceil(percent * sorted.size() / 100.0) - 1),
              within(0.05 + 1e-9));
    }
  }
}
