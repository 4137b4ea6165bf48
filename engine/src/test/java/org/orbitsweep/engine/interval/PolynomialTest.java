package org.orbitsweep.engine.interval;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;

class PolynomialTest {
  @Property(tries = 200, seed = "13")
  void findsEveryRootItWasBuiltFrom(
      @ForAll @Size(min = 1, max = 7) Set<@IntRange(min = -149, max = 149) Integer> hundredths) {
    List<Double> roots = hundredths.stream().map(k -> k / 100.0 + 0.003).sorted().toList();
    Polynomial product =
        roots.stream()
            .map(root -> new Polynomial(-root, 1))
            .reduce(Polynomial::times)
            .orElseThrow();
    DoubleStream.Builder found = DoubleStream.builder();

    product.signChanges(found);

    assertThat(found.build().toArray())
        .containsExactly(
            roots.stream().mapToDouble(root -> root).filter(root -> Math.abs(root) < 1).toArray(),
            within(1e-5));
  }
}
