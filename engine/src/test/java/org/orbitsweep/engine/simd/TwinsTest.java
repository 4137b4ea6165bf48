package org.orbitsweep.engine.simd;

import static java.lang.Math.toDegrees;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.orbitsweep.engine.Reference;
import org.orbitsweep.engine.access.Found;
import org.orbitsweep.engine.access.Sites;
import org.orbitsweep.engine.earth.Environment;
import org.orbitsweep.engine.earth.GravityField;
import org.orbitsweep.engine.earth.InertialFrame;
import org.orbitsweep.engine.orbit.KeplerianElements;
import org.orbitsweep.engine.orbit.OrbitDefinition;
import org.orbitsweep.engine.orbit.StateVector;
import org.orbitsweep.engine.propagation.Arcs;
import org.orbitsweep.engine.propagation.Dynamics;
import org.orbitsweep.engine.propagation.Fleet;
import org.orbitsweep.engine.propagation.PerturbingForces;
import org.orbitsweep.engine.propagation.PropagationSpec;
import org.orbitsweep.engine.propagation.Satellite;
import org.orbitsweep.engine.propagation.SpacecraftProperties;
import org.orbitsweep.engine.simd.footprint.FootprintBound;
import org.orbitsweep.engine.simd.footprint.TileDirections;
import org.orbitsweep.engine.simd.routing.PathKernel;

class TwinsTest {
  private static final Kernels VECTOR = Kernels.fastest();
  private static final Kernels SCALAR = Kernels.scalar();
  private static final Environment SHORT = Reference.world(400);

  @Test
  void vectorKernelsRunAtTheWidthAskedFor() {
    assertThat(VECTOR.fallback()).isEmpty();
    assertThat(VECTOR.vectorBits())
        .isIn(128, 256, 512)
        .isLessThanOrEqualTo(Integer.getInteger("expected.vector.bits", 512));
    assertThat(VECTOR.culminations().getClass().getSimpleName()).isEqualTo("VectorCulminations");
  }

  @Property(tries = 60, seed = "1")
  void rk4TwinsGiveTheSameBits(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 128) int size,
      @ForAll @IntRange(max = 6) int degree) {
    assertTwins(
        seed,
        size,
        random -> new Satellite(origin(random), new Dynamics(Dynamics.Model.RK4, degree, 10, 0)));
  }

  @Property(tries = 30, seed = "4")
  void forceTwinsGiveTheSameBits(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 128) int size,
      @ForAll @IntRange(min = 2, max = 24) int degree) {
    Random draw = new Random(seed);
    GravityField field =
        Reference.randomField(degree, draw).truncated(degree, draw.nextInt(degree + 1));
    PerturbingForces forces =
        new PerturbingForces(field, true, true, true, PerturbingForces.DragModel.SIMPLE, 1.5, null);
    assertTwins(
        seed,
        size,
        random ->
            new Satellite(
                origin(random),
                new Dynamics(
                    Dynamics.Model.RK4,
                    2,
                    10,
                    0,
                    forces,
                    new SpacecraftProperties(random.nextDouble(0.1), random.nextDouble()))));
  }

  @Property(tries = 30, seed = "5")
  void keplerTwinsGiveTheSameBits(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 128) int size) {
    assertTwins(
        seed, size, random -> new Satellite(origin(random), Dynamics.of(Dynamics.Model.SECULAR)));
  }

  @Property(tries = 10, seed = "15")
  void keplerTwinsGiveTheSameArcs(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 20) int size) {
    Random random = new Random(seed);
    List<Satellite> satellites =
        Stream.generate(() -> new Satellite(origin(random), Dynamics.of(Dynamics.Model.SECULAR)))
            .limit(size)
            .toList();
    Arcs vector = new Arcs();
    Arcs scalar = new Arcs();

    new Fleet(new PropagationSpec(SHORT, satellites), VECTOR).fill(0, vector);
    new Fleet(new PropagationSpec(SHORT, satellites), SCALAR).fill(0, scalar);

    assertThat(vector.size()).isGreaterThanOrEqualTo(size);
    assertThat(vector.coefficients()).isEqualTo(scalar.coefficients());
    assertThat(vector.bounds()).isEqualTo(scalar.bounds());
    assertThat(vector.radii()).isEqualTo(scalar.radii());
  }

  @Property(tries = 30, seed = "6")
  void sgp4TwinsGiveTheSameBits(@ForAll long seed, @ForAll @IntRange(min = 8, max = 128) int size) {
    assertTwins(
        seed,
        size,
        random -> new Satellite(Reference.randomSet(random), Dynamics.of(Dynamics.Model.SGP4)));
  }

  /**
   * The scalar side flies each satellite alone, so this also shows that lanes keep to themselves.
   */
  private static void assertTwins(long seed, int size, Function<Random, Satellite> draw) {
    Random random = new Random(seed);
    List<Satellite> satellites = Stream.generate(() -> draw.apply(random)).limit(size).toList();
    Map<Integer, StateVector> together = new HashMap<>();

    new Fleet(new PropagationSpec(SHORT, satellites), VECTOR)
        .statesAt(395, (k, gcrf, earthFixed) -> together.put(k, gcrf));

    assertThat(together).isNotEmpty();
    together.forEach(
        (k, state) -> {
          assertThat(state.isBound()).isTrue();
          assertThat(state)
              .isEqualTo(
                  Reference.stateOf(
                      new Fleet(new PropagationSpec(SHORT, List.of(satellites.get(k))), SCALAR),
                      395));
        });
  }

  private static OrbitDefinition origin(Random random) {
    return new OrbitDefinition.Keplerian(
        Reference.START, InertialFrame.GCRF, randomOrbit(random), false);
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
    Environment world = Reference.world(15_000);
    Sites built = sites.build();

    assertThat(Found.passes(satellites, built, world, VECTOR))
        .isNotEmpty()
        .isEqualTo(Found.passes(satellites, built, world, SCALAR));
  }

  @Property(tries = 200, seed = "7")
  void swathKernelsPickTheSitesInTheCapAndTheBand(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 256) int size) {
    Random random = new Random(seed);
    Supplier<Vector3D> draw =
        () -> new Vector3D(random.nextDouble(7), Math.asin(random.nextDouble(-1, 1)));
    List<Vector3D> sites = new ArrayList<>(Stream.generate(draw).limit(size).toList());
    if (random.nextBoolean()) {
      sites.sort(
          Comparator.comparingDouble(site -> Math.floor(2 * site.getAlpha()) * 4 + site.getZ()));
    }
    Vector3D axis = draw.get();
    Vector3D normal = axis.orthogonal();
    FootprintBound swath = new FootprintBound();
    swath.axisX = (float) axis.getX();
    swath.axisY = (float) axis.getY();
    swath.axisZ = (float) axis.getZ();
    swath.normalX = (float) normal.getX();
    swath.normalY = (float) normal.getY();
    swath.normalZ = (float) normal.getZ();
    swath.cosCap = random.nextFloat(-1.2f, 1);
    swath.sinCap = (float) Math.sqrt(Math.max(0, 1 - swath.cosCap * swath.cosCap));
    swath.sinBand = random.nextFloat(1.2f);
    int[] expected =
        IntStream.range(0, size)
            .filter(
                k ->
                    sites.get(k).dotProduct(axis) >= swath.cosCap
                        && Math.abs(sites.get(k).dotProduct(normal)) <= swath.sinBand)
            .toArray();

    for (Kernels kernels : List.of(VECTOR, SCALAR)) {
      int[] found = new int[TileDirections.CAPACITY];
      TileDirections tile = new TileDirections(sites);
      int groups = kernels.footprint().groupsWithin(swath, tile);
      int count = kernels.footprint().sitesWithin(swath, tile, groups, found);
      assertThat(Arrays.copyOf(found, count)).isEqualTo(expected);
    }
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

  private static KeplerianElements randomOrbit(Random random) {
    double e = random.nextBoolean() ? 0 : random.nextDouble(0.8);
    return Reference.elements(
        200 * Math.pow(200, random.nextDouble()),
        e,
        random.nextDouble(180),
        random.nextDouble(360),
        random.nextDouble(360),
        random.nextDouble(360));
  }

  @Property(tries = 50, seed = "21")
  void pathTwinsGiveTheSameBits(@ForAll long seed, @ForAll @IntRange(max = 12) int links) {
    Random random = new Random(seed);
    double[] byNode =
        random.doubles(20).map(cost -> cost < 0.3 ? Double.POSITIVE_INFINITY : cost).toArray();
    int[] neighbour = random.ints(links, 1, byNode.length).toArray();
    double[] linkCost = random.doubles(links, 0, 0.3).toArray();
    Function<PathKernel, List<Object>> relaxed =
        kernel -> {
          double[] cost = new double[byNode.length * kernel.sources()];
          Arrays.setAll(cost, k -> byNode[k / kernel.sources()] * (1 + k % 8));
          boolean fell = kernel.relax(cost, 0, neighbour, linkCost, 0, links);
          return List.of(
              fell, Arrays.stream(cost, kernel.sources() - 8, kernel.sources()).boxed().toList());
        };

    assertThat(relaxed.apply(VECTOR.paths())).isEqualTo(relaxed.apply(SCALAR.paths()));
  }

  @Test
  void circularOrbitHasTheSameBitsBesideAnEccentricOne() {
    Dynamics secular = Dynamics.of(Dynamics.Model.SECULAR);
    Satellite circular =
        new Satellite(
            new OrbitDefinition.Keplerian(
                Reference.START,
                InertialFrame.TOD,
                Reference.elements(700, 0, 50, 10, 20, 30),
                true),
            secular);
    Satellite eccentric =
        Reference.satellite(Reference.elements(700, 1e-4, 50, 10, 20, 30), secular);

    assertThat(
            Reference.stateOf(
                new Fleet(new PropagationSpec(SHORT, List.of(circular, eccentric)), VECTOR), 395))
        .isEqualTo(
            Reference.stateOf(
                new Fleet(new PropagationSpec(SHORT, List.of(circular)), VECTOR), 395));
  }
}
