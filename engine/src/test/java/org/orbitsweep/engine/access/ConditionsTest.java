package org.orbitsweep.engine.access;

import static java.lang.Math.toDegrees;
import static java.lang.Math.toRadians;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.MathUtils;
import org.junit.jupiter.api.Test;
import org.orbitsweep.engine.Reference;
import org.orbitsweep.engine.earth.Environment;
import org.orbitsweep.engine.earth.InertialFrame;
import org.orbitsweep.engine.earth.Sun;
import org.orbitsweep.engine.orbit.KeplerianElements;
import org.orbitsweep.engine.propagation.Dynamics;
import org.orbitsweep.engine.simd.Kernels;
import org.orbitsweep.engine.visibility.Conditions;
import org.orbitsweep.engine.visibility.Constraint;
import org.orbitsweep.engine.visibility.Horizon;
import org.orbitsweep.engine.visibility.MaxRange;
import org.orbitsweep.engine.visibility.SatelliteLit;
import org.orbitsweep.engine.visibility.Sensor;
import org.orbitsweep.engine.visibility.SunElevation;
import org.orbitsweep.engine.visibility.Visibility;
import org.orekit.frames.Frame;
import org.orekit.frames.TopocentricFrame;
import org.orekit.orbits.KeplerianOrbit;

/** Sensors, terrain, range and light against a scan that follows their definitions in angles. */
class ConditionsTest {
  private static final double SPAN = 2400;
  private static final Environment WORLD = Reference.world(SPAN);
  private static final Dynamics KEPLER = Dynamics.of(Dynamics.Model.KEPLER);

  private record Limits(double maxRange, double lowestSun, double highestSun, boolean lit) {
    Visibility visibility() {
      List<Constraint> constraints =
          new ArrayList<>(List.of(new SunElevation(lowestSun, highestSun)));
      if (lit) {
        constraints.add(new SatelliteLit());
      }
      if (Double.isFinite(maxRange)) {
        constraints.add(new MaxRange(maxRange));
      }
      return new Visibility(constraints, 0);
    }
  }

  /** The geometry at one moment. */
  private record Moment(Vector3D position, Vector3D velocity, Vector3D sun, Vector3D normal) {
    static Moment of(KeplerianOrbit orbit, double t) {
      DoubleFunction<Vector3D> path =
          at ->
              WORLD
                  .rotation()
                  .toEarthFixed(InertialFrame.GCRF, at)
                  .applyTo(orbit.shiftedBy(at).getPosition());
      Vector3D position = path.apply(t);
      return new Moment(
          position,
          path.apply(t + 0.01).subtract(path.apply(t - 0.01)),
          WORLD
              .rotation()
              .toEarthFixed(InertialFrame.GCRF, t)
              .applyTo(Sun.position(WORLD.window(), t)),
          Reference.WGS84.transform(position, Reference.ITRF, Reference.date(0)).getZenith());
    }

    boolean sees(Sensor sensor, Vector3D site) {
      Vector3D z = sensor.geodetic() ? normal.negate() : position.normalize().negate();
      Vector3D x = velocity.subtract(velocity.dotProduct(z), z).normalize();
      Vector3D d = site.subtract(position);
      if (sensor instanceof Sensor.Cone cone) {
        return Vector3D.angle(d, z) >= cone.inner() && Vector3D.angle(d, z) <= cone.outer();
      }
      double across = Math.atan2(d.dotProduct(z.crossProduct(x)), d.dotProduct(z));
      return across >= sensor.left()
          && across <= sensor.right()
          && Math.abs(Math.atan2(d.dotProduct(x), d.dotProduct(z)))
              <= ((Sensor.Rectangle) sensor).along();
    }

    boolean isOpen(TopocentricFrame site, Limits limits, List<Horizon.Point> terrain) {
      Vector3D d = position.subtract(site.getCartesianPoint());
      double elevation = Math.PI / 2 - Vector3D.angle(d, site.getZenith());
      double azimuth =
          MathUtils.normalizeAngle(
              Math.atan2(d.dotProduct(site.getEast()), d.dotProduct(site.getNorth())), Math.PI);
      double sunElevation =
          Math.PI / 2 - Vector3D.angle(sun.subtract(site.getCartesianPoint()), site.getZenith());
      boolean lit =
          Vector3D.angle(position.negate(), sun.subtract(position))
              > Math.asin(6378137 / position.getNorm());
      return elevation > Math.max(0, height(terrain, azimuth))
          && d.getNorm() < limits.maxRange()
          && (lit || !limits.lit())
          && sunElevation > limits.lowestSun()
          && sunElevation < limits.highestSun();
    }

    private static double height(List<Horizon.Point> terrain, double azimuth) {
      for (int k = 0; k < terrain.size(); k++) {
        Horizon.Point a = terrain.get(k);
        Horizon.Point b = terrain.get((k + 1) % terrain.size());
        double share =
            MathUtils.normalizeAngle(azimuth - a.azimuth(), Math.PI)
                / MathUtils.normalizeAngle(b.azimuth() - a.azimuth(), Math.PI);
        if (share <= 1) {
          return a.elevation() + share * (b.elevation() - a.elevation());
        }
      }
      return 0;
    }
  }

  @Property(tries = 25, seed = "14")
  void searchFindsThePassesOfAScanUnderAnyConditions(@ForAll long seed) {
    Random random = new Random(seed);
    KeplerianElements elements =
        Reference.elements(
            random.nextDouble(250, 2500),
            random.nextDouble(0.1),
            random.nextDouble(180),
            random.nextDouble(360),
            0,
            random.nextDouble(360));
    KeplerianOrbit orbit = Reference.orbit(elements, Frame.getRoot());
    List<Sensor> sensors = Stream.generate(() -> sensor(random)).limit(random.nextInt(4)).toList();
    Limits limits =
        new Limits(
            random.nextInt(3) == 0 ? random.nextDouble(1.5e6, 4e6) : Double.POSITIVE_INFINITY,
            random.nextInt(4) == 0 ? random.nextDouble(-1, 0) : -Math.PI / 2,
            random.nextInt(4) == 0 ? random.nextDouble(1) : Math.PI / 2,
            random.nextInt(3) == 0);
    List<Horizon.Point> terrain =
        random
            .doubles(random.nextInt(2, 20), 0, 2 * Math.PI)
            .sorted()
            .mapToObj(azimuth -> new Horizon.Point(azimuth, random.nextDouble(1.1)))
            .toList();
    List<Moment> moments =
        IntStream.range(0, (int) (4 * SPAN)).mapToObj(k -> Moment.of(orbit, k / 4.0)).toList();
    Sites.Builder builder = new Sites.Builder();
    for (int site = 0; site < 12; site++) {
      Vector3D near =
          moments
              .get(random.nextInt(moments.size()))
              .normal()
              .add(
                  0.05,
                  new Vector3D(
                      random.nextGaussian(), random.nextGaussian(), random.nextGaussian()));
      builder.add(toDegrees(near.getDelta()), toDegrees(near.getAlpha()), 0, 1, 0);
    }
    Sites sites = builder.build();
    Map<Integer, Horizon> horizons =
        IntStream.range(0, 6)
            .boxed()
            .collect(Collectors.toMap(site -> site, site -> new Horizon(terrain)));

    List<Found> found =
        Found.passes(
            List.of(Reference.satellite(elements, KEPLER)),
            sites,
            WORLD,
            new Conditions(limits.visibility(), List.of(sensors), horizons),
            Kernels.fastest());

    for (int k = 0; k < sites.size() * Math.max(1, sensors.size()); k++) {
      int site = k % sites.size();
      int sensor = k / sites.size();
      TopocentricFrame station = Reference.station(sites.latDeg()[site], sites.lonDeg()[site], 0);
      Predicate<Moment> inView =
          at ->
              at.isOpen(station, limits, site < 6 ? terrain : List.of())
                  && (sensors.isEmpty()
                      || at.sees(sensors.get(sensor), station.getCartesianPoint()));
      check(
          found.stream().filter(pass -> pass.site() == site && pass.sensor() == sensor).toList(),
          inView,
          moments,
          orbit);
    }
  }

  private static void check(
      List<Found> passes, Predicate<Moment> inView, List<Moment> moments, KeplerianOrbit orbit) {
    double[] edges =
        passes.stream()
            .flatMapToDouble(pass -> DoubleStream.of(pass.start(), pass.end()))
            .toArray();
    for (int k = 0; k < moments.size(); k++) {
      double t = k / 4.0;
      if (inView.test(moments.get(k)) != passes.stream().anyMatch(pass -> pass.holds(t))) {
        assertThat(Arrays.stream(edges))
            .as("at %s in %s", t, passes)
            .anyMatch(edge -> Math.abs(edge - t) < 0.02);
      }
    }
    for (Found pass : passes) {
      assertThat(inView.test(Moment.of(orbit, (pass.start() + pass.end()) / 2)))
          .as("%s", pass)
          .isTrue();
      assertThat(pass.peakTime()).isBetween(pass.start(), pass.end());
    }
  }

  private static Sensor sensor(Random random) {
    double outer = random.nextDouble(0.2, 1.3);
    return random.nextBoolean()
        ? new Sensor.Cone(
            random.nextBoolean() ? 0 : random.nextDouble(outer), outer, random.nextBoolean())
        : new Sensor.Rectangle(
            Math.pow(10, random.nextDouble(-3, 0)),
            random.nextDouble(-1.3, outer),
            outer,
            random.nextBoolean());
  }

  private static List<Found> overhead(
      List<Sensor> sensors, Map<Integer, Horizon> horizons, double latDeg, double maskDeg) {
    KeplerianElements equatorial = Reference.elements(500, 0, 0, 0, 0, 0);
    Sites.Builder site = new Sites.Builder();
    site.add(
        latDeg,
        toDegrees(
            Moment.of(Reference.orbit(equatorial, Frame.getRoot()), 1234).position().getAlpha()),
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
