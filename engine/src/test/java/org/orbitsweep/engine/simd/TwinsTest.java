package org.orbitsweep.engine.simd;

import static java.lang.Math.toDegrees;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.orbitsweep.engine.Reference;
import org.orbitsweep.engine.access.Found;
import org.orbitsweep.engine.access.Sites;
import org.orbitsweep.engine.earth.Gravity;
import org.orbitsweep.engine.earth.World;
import org.orbitsweep.engine.orbit.Elements;
import org.orbitsweep.engine.orbit.State;
import org.orbitsweep.engine.propagation.Dynamics;
import org.orbitsweep.engine.propagation.Satellite;

class TwinsTest {
  private static final Kernels VECTOR = Kernels.fastest();
  private static final Kernels SCALAR = Kernels.scalar();

  @Test
  void vectorKernelsRunAtTheWidthAskedFor() {
    assertThat(VECTOR.fallback()).isEmpty();
    assertThat(VECTOR.vectorBits())
        .isIn(128, 256, 512)
        .isLessThanOrEqualTo(Integer.getInteger("expected.vector.bits", 512));
    assertThat(VECTOR.passes()).isInstanceOf(VectorPasses.class);
  }

  @Property(tries = 60, seed = "1")
  void rk4TwinsGiveTheSameBits(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 128) int size,
      @ForAll @IntRange(max = 2) int degree) {
    Random random = new Random(seed);
    StateBlock vector = new StateBlock(size);
    for (int lane = 0; lane < size; lane++) {
      State state = randomOrbit(random).toState();
      for (int axis = 0; axis < 3; axis++) {
        vector.rows[axis * StateBlock.ROW + lane] = state.position().toArray()[axis];
        vector.rows[StateBlock.VX + axis * StateBlock.ROW + lane] =
            state.velocity().toArray()[axis];
      }
    }
    StateBlock scalar = new StateBlock(size);
    scalar.copyFrom(vector);
    ZonalField field =
        new ZonalField(Gravity.GM, Gravity.RADIUS, Gravity.zonals(degree), 0.028, -0.096, 0.995);
    double step = random.nextDouble(-30, 30);

    VECTOR.rk4().advance(vector, field, step, 20);
    SCALAR.rk4().advance(scalar, field, step, 20);

    for (int row = 0; row <= StateBlock.VZ; row += StateBlock.ROW) {
      assertThat(Arrays.copyOfRange(vector.rows, row, row + size))
          .doesNotContain(Double.NaN)
          .containsExactly(Arrays.copyOfRange(scalar.rows, row, row + size));
    }
  }

  @Property(tries = 12, seed = "2")
  void passTwinsGiveTheSameBits(@ForAll long seed) {
    Random random = new Random(seed);
    List<Satellite> satellites =
        Stream.generate(
                () -> Reference.satellite(randomOrbit(random), Dynamics.of(Dynamics.Model.KEPLER)))
            .limit(12)
            .toList();
    Sites.Builder sites = new Sites.Builder();
    for (int site = random.nextInt(20, 300); site > 0; site--) {
      sites.add(
          random.nextDouble(-90, 90),
          random.nextDouble(-180, 180),
          random.nextDouble(3000),
          1,
          random.nextDouble(-10, 60));
    }
    World world = Reference.world(15_000);
    Sites built = sites.build();

    assertThat(Found.passes(satellites, built, world, VECTOR))
        .isNotEmpty()
        .isEqualTo(Found.passes(satellites, built, world, SCALAR));
  }

  @Property(tries = 50, seed = "3")
  void angleTwinsGiveTheSameBitsAndAgreeWithTheJdk(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 300) int count) {
    Random random = new Random(seed);
    DoubleSupplier side =
        () ->
            random.nextInt(8) == 0
                ? random.nextInt(-1, 2)
                : random.nextGaussian() * Math.pow(10, random.nextInt(7));
    double[] y = DoubleStream.generate(side).limit(count + Kernels.MAX_LANES).toArray();
    double[] x = DoubleStream.generate(side).limit(count + Kernels.MAX_LANES).toArray();
    double[] vector = new double[y.length];
    double[] scalar = new double[y.length];

    VECTOR.angles().atan2Degrees(y, x, 360, vector, count);
    SCALAR.angles().atan2Degrees(y, x, 360, scalar, count);

    for (int k = 0; k < count; k++) {
      assertThat(vector[k])
          .isEqualTo(scalar[k])
          .isCloseTo((toDegrees(Math.atan2(y[k], x[k])) + 360) % 360, within(1e-12));
    }
  }

  private static Elements randomOrbit(Random random) {
    double e = random.nextBoolean() ? 0 : random.nextDouble(0.8);
    return Reference.elements(
        200 * Math.pow(200, random.nextDouble()),
        e,
        random.nextDouble(180),
        random.nextDouble(360),
        random.nextDouble(360),
        random.nextDouble(360));
  }
}
