package org.orbitsweep.engine.simd.margins;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoublePredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.orbitsweep.engine.simd.Kernels;

class MarginKernelTest {
  private static final int ROW = LanePolynomials.ROW;

  /** Margins are multiplied out from their roots, of which up to three lie on the arc. */
  @Property(tries = 200, seed = "1")
  void twinsGiveTheSameBitsAndTheRootsThatAMarginWasMadeFrom(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = MarginBatch.CAPACITY) int size) {
    Random random = new Random(seed);
    LanePolynomials margins =
        random.nextBoolean() ? LanePolynomials.linear() : LanePolynomials.quadratic();
    double[][] roots = new double[size][];
    double[] from = random.doubles(size, -1, 0.9).toArray();
    double[] to = Arrays.stream(from).map(start -> random.nextDouble(start + 1e-3, 1)).toArray();
    for (int lane = 0; lane < size; lane++) {
      double first = random.nextDouble(-1, 1);
      double[] near = {
        first, first + Math.pow(10, random.nextDouble(-4, 0.3)), random.nextDouble(-1, 1)
      };
      int count = random.nextInt(10) == 0 ? 3 : random.nextInt(3);
      roots[lane] =
          IntStream.range(0, margins.degree)
              .mapToDouble(k -> k < count ? near[k] : (k % 2 - 0.5) * random.nextDouble(20, 40))
              .toArray();
      multiplyOut(roots[lane], random.nextGaussian(), margins.rows, lane);
    }

    MarginBatch vector = solve(Kernels.fastest(), margins, from, to);
    MarginBatch scalar = solve(Kernels.scalar(), margins, from, to);

    int doubts = 0;
    for (int lane = 0; lane < size; lane++) {
      assertThat(vector.kind(lane)).isEqualTo(scalar.kind(lane));
      if (vector.kind(lane) == MarginBatch.IN_DOUBT) {
        doubts++;
        continue;
      }
      assertThat(List.of(vector.rise(lane), vector.fall(lane)))
          .containsExactly(scalar.rise(lane), scalar.fall(lane));
      double start = from[lane];
      double end = to[lane];
      DoublePredicate inside = u -> start < u && u < end;
      assertThat(
              DoubleStream.of(vector.rise(lane), vector.fall(lane))
                  .filter(inside)
                  .sorted()
                  .toArray())
          .containsExactly(
              Arrays.stream(roots[lane]).filter(inside).sorted().toArray(), within(1e-7));
      boolean startsPositive = vector.kind(lane) == MarginBatch.DIP || vector.rise(lane) == start;
      assertThat(startsPositive).isEqualTo(margins.value(lane, start) > 0);
    }
    assertThat(doubts).isLessThan(4 + size / 4);
  }

  private static void multiplyOut(double[] roots, double scale, double[] rows, int lane) {
    rows[lane] = scale;
    for (int k = 0; k < roots.length; k++) {
      for (int power = k + 1; power >= 0; power--) {
        double lower = power == 0 ? 0 : rows[(power - 1) * ROW + lane];
        rows[power * ROW + lane] = lower - roots[k] * rows[power * ROW + lane];
      }
    }
  }

  private static MarginBatch solve(
      Kernels kernels, LanePolynomials margins, double[] from, double[] to) {
    MarginBatch batch = new MarginBatch();
    batch.load(margins, IntStream.range(0, from.length).toArray(), from, to, null, 0, from.length);
    kernels.margins().solve(batch);
    return batch;
  }
}
