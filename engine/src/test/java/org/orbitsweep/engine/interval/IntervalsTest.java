package org.orbitsweep.engine.interval;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;

class IntervalsTest {
  private static Intervals of(List<Integer> ends, BitSet cells) {
    Intervals intervals = new Intervals();
    for (int k = 1; k < ends.size(); k += 2) {
      intervals.add(ends.get(k - 1), ends.get(k - 1) + ends.get(k) % 9);
      cells.set(ends.get(k - 1), ends.get(k - 1) + ends.get(k) % 9);
    }
    return intervals;
  }

  private static void assertHolds(Intervals intervals, BitSet cells) {
    int k = 0;
    for (int from = cells.nextSetBit(0);
        from >= 0;
        from = cells.nextSetBit(cells.nextClearBit(from)), k++) {
      assertThat(new double[] {intervals.from(k), intervals.to(k)})
          .containsExactly(from, cells.nextClearBit(from));
    }
    assertThat(intervals.size()).isEqualTo(k);
    assertThat(intervals.length()).isEqualTo(cells.cardinality());
  }

  @Property(tries = 300, seed = "81")
  void unionIsThatOfSetsOfCells(
      @ForAll @Size(max = 30) List<@IntRange(max = 80) Integer> first,
      @ForAll @Size(max = 30) List<@IntRange(max = 80) Integer> second) {
    BitSet either = new BitSet();

    BitSet other = new BitSet();

    Intervals union = of(first, either).add(of(second, other));

    either.or(other);

    assertHolds(union, either);
  }

  @Property(tries = 500, seed = "82")
  void briefExcursionBetweenSamplesIsFound(@ForAll long seed) {
    Random random = new Random(seed);
    double centre = random.nextDouble(-0.99, 0.99);
    double half = Math.pow(10, random.nextDouble(-5, -2));
    double sharpness = Math.pow(10, random.nextDouble(-3, 1));
    DoubleUnaryOperator hump = u -> Math.hypot(sharpness, half) - Math.hypot(sharpness, u - centre);

    Intervals above = new Intervals().addPositive(hump, -1, 1, 1e-6);
    Intervals below = new Intervals().add(-1, 1).keep(u -> -hump.applyAsDouble(u), 1e-6);

    assertThat(above.size()).isEqualTo(1);
    assertThat(new double[] {above.from(0), above.to(0)})
        .containsExactly(new double[] {centre - half, centre + half}, within(1e-7));
    assertThat(below.size()).isEqualTo(2);
  }
}
