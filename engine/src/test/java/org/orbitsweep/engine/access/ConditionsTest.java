package org.orbitsweep.engine.access;

import static java.lang.Math.toDegrees;
import static java.lang.Math.toRadians;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.orbitsweep.engine.Reference;
import org.orbitsweep.engine.earth.Environment;
import org.orbitsweep.engine.orbit.KeplerianElements;
import org.orbitsweep.engine.propagation.Dynamics;
import org.orbitsweep.engine.simd.Kernels;
import org.orbitsweep.engine.visibility.Conditions;
import org.orbitsweep.engine.visibility.Constraint;
import org.orbitsweep.engine.visibility.Horizon;
import org.orbitsweep.engine.visibility.Sensor;
import org.orbitsweep.engine.visibility.Visibility;
import org.orekit.frames.Frame;
import org.orekit.frames.TopocentricFrame;
import org.orekit.orbits.KeplerianOrbit;

/** Every condition against a scan that follows its definition in angles. */
class ConditionsTest {
  /** In seconds: into a second slab. */
  private static final double SPAN = 4200;

  private static final double STEP = 1;
  private static final int SITES = 10;
  private static final Environment WORLD = Reference.world(SPAN);
  private static final Dynamics KEPLER = Dynamics.of(Dynamics.Model.KEPLER);

  /** A random orbit, mostly a low one, with its geometry at every step. */
  private record Flight(KeplerianElements elements, KeplerianOrbit orbit, List<Moment> moments) {
    static Flight of(Random random) {
      boolean high = random.nextInt(5) == 0;
      KeplerianElements elements =
          Reference.elements(
              high ? random.nextDouble(500, 36_000) : random.nextDouble(250, 2500),
              random.nextDouble(high ? 0.7 : random.nextBoolean() ? 0.1 : 0.005),
              random.nextDouble(180),
              random.nextDouble(360),
              random.nextDouble(360),
              random.nextDouble(360));
      KeplerianOrbit orbit = Reference.orbit(elements, Frame.getRoot());
      return new Flight(
          elements,
          orbit,
          IntStream.range(0, (int) (SPAN / STEP))
              .mapToObj(k -> Moment.of(orbit, WORLD, k * STEP))
              .toList());
    }

    Vector3D nearTrack(Random random, double spread) {
      return moments
          .get(random.nextInt(moments.size()))
          .normal()
          .add(
              spread,
              new Vector3D(random.nextGaussian(), random.nextGaussian(), random.nextGaussian()));
    }

    Sites sites(Random random, double spread, double maskDeg) {
      Sites.Builder builder = new Sites.Builder();
      for (int site = 0; site < SITES; site++) {
        Vector3D near = nearTrack(random, spread);
        builder.add(toDegrees(near.getDelta()), toDegrees(near.getAlpha()), 0, 1, maskDeg);
      }
      return builder.build();
    }

    List<Constraint> constraints(Random random) {
      return RandomConditions.ofEachKind(
          random, moments.get(0).position().getNorm() - 6.37e6, () -> nearTrack(random, 0.1));
    }
  }

  @Property(tries = 20, seed = "14")
  void searchFindsThePassesOfAScanUnderAnyConditions(@ForAll long seed) {
    Random random = new Random(seed);
    Flight flight = Flight.of(random);
    List<Sensor> sensors =
        Stream.generate(() -> RandomConditions.sensor(random)).limit(random.nextInt(4)).toList();
    List<Constraint> constraints =
        flight.constraints(random).stream().filter(each -> random.nextInt(5) == 0).toList();
    List<Horizon.Point> terrain =
        random
            .doubles(random.nextInt(2, 20), 0, 2 * Math.PI)
            .sorted()
            .mapToObj(azimuth -> new Horizon.Point(azimuth, random.nextDouble(1.1)))
            .toList();

    check(flight, flight.sites(random, 0.04, 0), constraints, sensors, terrain);
  }

  @Property(tries = 10, seed = "15")
  void eachConstraintAloneCutsWhatAScanCuts(@ForAll long seed) {
    Random random = new Random(seed);
    Flight flight = Flight.of(random);
    Sites sites = flight.sites(random, 0.08, random.nextDouble(-10, 25));

    for (Constraint constraint : flight.constraints(random)) {
      check(flight, sites, List.of(constraint), List.of(), List.of());
    }
  }

  /** The terrain, if there is any, surrounds every other site. */
  private static void check(
      Flight flight,
      Sites sites,
      List<Constraint> constraints,
      List<Sensor> sensors,
      List<Horizon.Point> terrain) {
    Map<Integer, Horizon> horizons =
        IntStream.range(0, SITES)
            .filter(site -> site % 2 == 0 && !terrain.isEmpty())
            .boxed()
            .collect(Collectors.toMap(site -> site, site -> new Horizon(terrain)));
    List<Found> found =
        Found.passes(
            List.of(Reference.satellite(flight.elements, KEPLER)),
            sites,
            WORLD,
            new Conditions(new Visibility(constraints, 0), List.of(sensors), horizons),
            Kernels.fastest());

    for (int k = 0; k < SITES * Math.max(1, sensors.size()); k++) {
      int site = k % SITES;
      int sensor = k / SITES;
      TopocentricFrame station = Reference.station(sites.latDeg()[site], sites.lonDeg()[site], 0);
      Predicate<Moment> inView =
          at ->
              at.isAbove(
                      station,
                      toRadians(sites.maskDeg()[site]),
                      horizons.containsKey(site) ? terrain : List.of())
                  && (sensors.isEmpty()
                      || at.sees(sensors.get(sensor), station.getCartesianPoint()))
                  && constraints.stream().allMatch(each -> at.meets(each, station));
      check(
          flight,
          found.stream().filter(pass -> pass.site() == site && pass.sensor() == sensor).toList(),
          inView,
          constraints + " " + sensors);
    }
  }

  private static void check(
      Flight flight, List<Found> passes, Predicate<Moment> inView, String conditions) {
    double tolerance = 0.02;
    double[] edges =
        passes.stream()
            .flatMapToDouble(pass -> DoubleStream.of(pass.start(), pass.end()))
            .toArray();
    DoubleStream besideEdges =
        Arrays.stream(edges)
            .flatMap(edge -> DoubleStream.of(edge - 1.01 * tolerance, edge + 1.01 * tolerance));
    DoubleStream middles = passes.stream().mapToDouble(pass -> (pass.start() + pass.end()) / 2);
    BiConsumer<Double, Moment> agrees =
        (t, moment) -> {
          if (inView.test(moment) != passes.stream().anyMatch(pass -> pass.holds(t))) {
            assertThat(Arrays.stream(edges))
                .as("%s at %s in %s", conditions, t, passes)
                .anyMatch(edge -> Math.abs(edge - t) < tolerance);
          }
        };

    for (int k = 0; k < flight.moments.size(); k++) {
      agrees.accept(k * STEP, flight.moments.get(k));
    }
    DoubleStream.concat(besideEdges, middles)
        .filter(t -> t > 0 && t < SPAN)
        .forEach(t -> agrees.accept(t, Moment.of(flight.orbit, WORLD, t)));
    assertThat(passes)
        .allSatisfy(pass -> assertThat(pass.peakTime()).isBetween(pass.start(), pass.end()));
  }

  private static List<Found> overhead(
      List<Sensor> sensors, Map<Integer, Horizon> horizons, double latDeg, double maskDeg) {
    KeplerianElements equatorial = Reference.elements(500, 0, 0, 0, 0, 0);
    Sites.Builder site = new Sites.Builder();
    site.add(
        latDeg,
        toDegrees(
            Moment.of(Reference.orbit(equatorial, Frame.getRoot()), WORLD, 1234)
                .position()
                .getAlpha()),
        0,
        1,
        maskDeg);
    return Found.passes(
        List.of(Reference.satellite(equatorial, KEPLER)),
        site.build(),
        WORLD,
        new Conditions(Visibility.NONE, List.of(sensors), horizons),
        Kernels.fastest());
  }

  @Test
  void swathThatPassesInAQuarterOfASecondIsFound() {
    Sensor narrow =
        Sensor.Rectangle.rolling(Sensor.Rectangle.fieldOfView(1650, 500e3), -0.1, 0.1, false);

    // The ground goes by at 6.59 km/s under an equatorial orbit at 500 km.
    assertThat(overhead(List.of(narrow), Map.of(), 0, 0))
        .singleElement()
        .satisfies(pass -> assertThat(pass.duration()).isCloseTo(1.65 / 6.594, within(0.002)));
  }

  @Test
  void mastAFifthOfADegreeWideCutsAPassInTwo() {
    Horizon mast =
        new Horizon(
            Stream.of(
                    new double[] {170, 0},
                    new double[] {170, 80},
                    new double[] {170.2, 80},
                    new double[] {170.2, 0})
                .map(p -> new Horizon.Point(toRadians(p[0]), toRadians(p[1])))
                .toList());

    List<Found> passes = overhead(List.of(), Map.of(0, mast), 5, 0);

    assertThat(passes).hasSize(2);
    assertThat(passes.get(0).endAzimuth()).isCloseTo(170.2, within(1e-3));
    assertThat(passes.get(1).startAzimuth()).isCloseTo(170, within(1e-3));
  }

  @Test
  void sensorDoesNotSeeThroughTheEarth() {
    List<Found> wide =
        overhead(List.of(new Sensor.Cone(0, toRadians(85), false)), Map.of(), 0, -60);

    assertThat(wide)
        .singleElement()
        .satisfies(
            pass ->
                assertThat(pass.duration())
                    .isCloseTo(
                        overhead(List.of(), Map.of(), 0, 0).get(0).duration(), within(1e-3)));
  }
}
