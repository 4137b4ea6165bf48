package org.orbitsweep.engine.access;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orbitsweep.engine.Reference;
import org.orbitsweep.engine.earth.Environment;
import org.orbitsweep.engine.earth.Window;
import org.orbitsweep.engine.propagation.Dynamics;
import org.orbitsweep.engine.propagation.Fleet;
import org.orbitsweep.engine.propagation.PropagationSpec;
import org.orbitsweep.engine.propagation.Satellite;
import org.orbitsweep.engine.simd.Kernels;
import org.orbitsweep.engine.visibility.Conditions;
import org.orbitsweep.engine.visibility.Constraint;
import org.orbitsweep.engine.visibility.Sensor;
import org.orbitsweep.engine.visibility.ViewLimits;
import org.orbitsweep.engine.visibility.Visibility;

/** What the search promises of its buffers, whatever the conditions. */
class PassSearchTest {
  private static final Environment WORLD = Reference.world(15_000);
  private static final Kernels KERNELS = Kernels.fastest();

  /** A row of a buffer, with its times in microseconds. */
  private record Row(
      int slab,
      int satellite,
      int site,
      int sensor,
      long start,
      long end,
      double peak,
      boolean covers,
      boolean whole) {
    Row withoutPeak() {
      return new Row(slab, satellite, site, sensor, start, end, 0, covers, whole);
    }

    List<Long> pass() {
      return List.of((long) satellite, (long) site, (long) sensor, start);
    }
  }

  private static List<Satellite> satellites(Random random, int count, double highestKm) {
    return Stream.generate(
            () ->
                Reference.elements(
                    random.nextDouble(300, highestKm),
                    random.nextBoolean() ? 0 : random.nextDouble(0.2),
                    random.nextDouble(180),
                    random.nextDouble(360),
                    random.nextDouble(360),
                    random.nextDouble(360)))
        .limit(count)
        .map(orbit -> Reference.satellite(orbit, Dynamics.of(Dynamics.Model.KEPLER)))
        .toList();
  }

  private static Vector3D direction(Random random) {
    return new Vector3D(random.nextDouble(-Math.PI, Math.PI), Math.asin(random.nextDouble(-1, 1)));
  }

  private static Sites sites(Random random, int count) {
    Sites.Builder sites = new Sites.Builder();
    for (int site = 0; site < count; site++) {
      Vector3D at = direction(random);
      sites.add(
          Math.toDegrees(at.getDelta()),
          Math.toDegrees(at.getAlpha()),
          random.nextDouble(3000),
          1,
          random.nextInt(10) == 0 ? random.nextDouble(70, 89) : random.nextDouble(-3, 20));
    }
    return sites.build();
  }

  private static List<List<Sensor>> sensors(Random random, int satellites) {
    return Stream.generate(
            () ->
                Stream.generate(() -> RandomConditions.sensor(random))
                    .limit(random.nextInt(3))
                    .toList())
        .limit(satellites)
        .toList();
  }

  private static Set<Row> rows(
      List<Satellite> satellites,
      Sites sites,
      int tileCount,
      Conditions conditions,
      Kernels kernels) {
    return rows(satellites, sites, tileCount, conditions, PassDetail.PEAKS, kernels);
  }

  private static Set<Row> rows(
      List<Satellite> satellites,
      Sites sites,
      int tileCount,
      Conditions conditions,
      PassDetail detail,
      Kernels kernels) {
    return rows(satellites, sites, 0, tileCount, conditions, detail, kernels);
  }

  private static Set<Row> rows(
      List<Satellite> satellites,
      Sites sites,
      double maskDeg,
      int tileCount,
      Conditions conditions,
      PassDetail detail,
      Kernels kernels) {
    List<Tile> tiles =
        Tiling.of(sites, tileCount).stream()
            .map(ids -> new Tile(sites, ids, WORLD.shape(), maskDeg))
            .toList();
    PassSearch search =
        new PassSearch(
            new Fleet(new PropagationSpec(WORLD, satellites), kernels),
            tiles,
            WORLD,
            conditions,
            detail,
            kernels);
    Set<Row> rows = new HashSet<>();
    while (search.hasNext()) {
      PassBuffer passes = search.next();
      for (int k = 0; k < passes.size(); k++) {
        int site = tiles.get(search.tile()).siteId(passes.site(k));
        rows.add(
            new Row(
                search.slab(),
                passes.satellite(k),
                site,
                passes.sensor(k),
                passes.start(k),
                passes.end(k),
                passes.hasPeaks() ? passes.peak(k) : 0,
                passes.covers(k),
                passes.isWhole(k)));
      }
    }
    return rows;
  }

  /** Large tiles leave all to the kernels, while small ones are culled and judged beforehand. */
  @Property(tries = 8, seed = "1")
  void rowsDependNeitherOnTheTilesNorOnTheVectorWidth(@ForAll long seed) {
    Random random = new Random(seed);
    List<Satellite> satellites = satellites(random, 6, 4000);
    Sites sites = sites(random, 250);

    for (Constraint constraint :
        RandomConditions.ofEachKind(random, 2e6, () -> direction(random))) {
      Conditions conditions =
          new Conditions(new Visibility(List.of(constraint), 0), sensors(random, 6), Map.of());

      assertThat(rows(satellites, sites, 125, conditions, KERNELS))
          .as("%s", constraint)
          .isEqualTo(rows(satellites, sites, 1, conditions, Kernels.scalar()));
    }
  }

  @Property(tries = 8, seed = "61")
  void satelliteWithItsOwnLimitsHasTheRowsOfASearchInWhichAllHaveThem(@ForAll long seed) {
    Random random = new Random(seed);
    List<Satellite> satellites = satellites(random, 10, random.nextBoolean() ? 3000 : 30_000);
    Sites sites = sites(random, 120);
    Arrays.fill(sites.maskDeg(), 0, 80, Double.NaN);
    List<List<Sensor>> sensors = random.nextBoolean() ? sensors(random, 10) : List.of();
    List<Constraint> kinds = RandomConditions.ofEachKind(random, 2e6, () -> direction(random));
    // The first are the scenario's.
    List<ViewLimits> limits =
        Stream.generate(
                () ->
                    new ViewLimits(
                        random.nextDouble(-5, 50),
                        new Visibility(
                            kinds.stream().filter(kind -> random.nextInt(8) == 0).toList(),
                            random.nextInt(2) * random.nextLong(600_000_000))))
            .limit(3)
            .toList();
    int[] chosen = random.ints(10, 0, 3).toArray();
    Set<Row> expected = new HashSet<>();
    for (ViewLimits each : limits) {
      Conditions forAll = new Conditions(each.visibility(), sensors, Map.of());
      rows(satellites, sites, each.maskDeg(), 1, forAll, PassDetail.PEAKS, KERNELS).stream()
          .filter(row -> limits.get(chosen[row.satellite]).equals(each))
          .forEach(expected::add);
    }

    List<Optional<ViewLimits>> own =
        Arrays.stream(chosen)
            .mapToObj(k -> Optional.of(limits.get(k)).filter(unused -> k > 0))
            .toList();
    Conditions mixed = new Conditions(limits.get(0).visibility(), own, sensors, Map.of(), Map.of());
    double maskDeg = limits.get(0).maskDeg();

    assertThat(rows(satellites, sites, maskDeg, 12, mixed, PassDetail.PEAKS, KERNELS))
        .isNotEmpty()
        .isEqualTo(expected);
    assertThat(rows(satellites, sites, maskDeg, 1, mixed, PassDetail.TIMES, KERNELS))
        .isEqualTo(expected.stream().map(Row::withoutPeak).collect(Collectors.toSet()));
  }

  @Property(tries = 10, seed = "4")
  void moreDetailChangesNoTimeAndNoPeak(@ForAll long seed) {
    Random random = new Random(seed);
    List<Satellite> satellites = satellites(random, 8, 1500);
    Sites sites = sites(random, 250);
    List<List<Sensor>> sensors = new ArrayList<>(sensors(random, 8));
    sensors.set(0, List.of(new Sensor.Cone(0, random.nextDouble(0.3, 0.9), false)));
    Conditions conditions = new Conditions(Visibility.NONE, sensors, Map.of());

    Set<Row> withPeaks = rows(satellites, sites, 2, conditions, PassDetail.PEAKS, KERNELS);

    assertThat(rows(satellites, sites, 2, conditions, PassDetail.GEOMETRY, KERNELS))
        .isNotEmpty()
        .isEqualTo(withPeaks);
    assertThat(rows(satellites, sites, 2, conditions, PassDetail.TIMES, KERNELS))
        .isEqualTo(withPeaks.stream().map(Row::withoutPeak).collect(Collectors.toSet()));
  }

  @Property(tries = 15, seed = "5")
  void highSatellitesThatAreNotSolvedChangeNoTimeAndNoSitesHighestPeak(@ForAll long seed) {
    Random random = new Random(seed);
    List<Satellite> satellites = satellites(random, 30, 45_000);
    Sites.Builder patch = new Sites.Builder();
    double latitude = random.nextDouble(-90, 50);
    double lowestMask = random.nextDouble(-20, 40);
    for (int site = 0; site < 150; site++) {
      patch.add(
          latitude + random.nextDouble(40),
          random.nextDouble(60),
          random.nextDouble(9000),
          1,
          lowestMask + random.nextDouble(3));
    }
    Sites sites = patch.build();
    Conditions conditions =
        new Conditions(
            new Visibility(List.of(), random.nextInt(2) * 5_000_000_000L), List.of(), Map.of());
    Set<Row> solved = rows(satellites, sites, 1, conditions, PassDetail.PEAKS, KERNELS);
    Set<Row> times = solved.stream().map(Row::withoutPeak).collect(Collectors.toSet());

    for (Kernels kernels : List.of(KERNELS, Kernels.scalar())) {
      Set<Row> bySite = rows(satellites, sites, 5, conditions, PassDetail.SITE_PEAKS, kernels);

      assertThat(rows(satellites, sites, 5, conditions, PassDetail.TIMES, kernels).equals(times))
          .isTrue();
      assertThat(bySite.stream().map(Row::withoutPeak).collect(Collectors.toSet()).equals(times))
          .isTrue();
      assertThat(highestBySite(bySite)).isEqualTo(highestBySite(solved));
    }
  }

  @Property(tries = 10, seed = "28")
  void highestPeakOfASiteUnderManyLowSatellitesIsTheHighestOfItsPasses(@ForAll long seed) {
    Random random = new Random(seed);
    List<Satellite> satellites = satellites(random, 50, 1500);
    Sites.Builder anywhere = new Sites.Builder();
    for (int site = 0; site < 100; site++) {
      anywhere.add(
          random.nextDouble(-90, 90),
          random.nextDouble(360),
          random.nextDouble(9000),
          1,
          random.nextDouble(-10, 60));
    }
    Sites sites = anywhere.build();

    Set<Row> solved = rows(satellites, sites, 1, Conditions.NONE, PassDetail.PEAKS, KERNELS);
    Set<Row> bySite = rows(satellites, sites, 3, Conditions.NONE, PassDetail.SITE_PEAKS, KERNELS);

    assertThat(bySite.stream().map(Row::withoutPeak).collect(Collectors.toSet()))
        .isEqualTo(solved.stream().map(Row::withoutPeak).collect(Collectors.toSet()));
    assertThat(highestBySite(bySite)).isNotEmpty().isEqualTo(highestBySite(solved));
  }

  private static Map<Integer, Double> highestBySite(Set<Row> rows) {
    return rows.stream()
        .filter(Row::whole)
        .collect(Collectors.toMap(Row::site, Row::peak, Math::max));
  }

  @Property(tries = 20, seed = "2")
  void shortPassIsInNoSlabsBufferAndALongOneInAllThatItTouches(@ForAll long seed) {
    Random random = new Random(seed);
    List<Satellite> satellites = satellites(random, 8, 20_000);
    Sites sites = sites(random, 60);
    List<List<Sensor>> sensors = sensors(random, 8);
    long least = (long) Math.pow(10, random.nextDouble(8, 10));
    Set<Row> all =
        rows(satellites, sites, 3, new Conditions(Visibility.NONE, sensors, Map.of()), KERNELS);
    Set<List<Long>> longPasses =
        all.stream()
            .filter(row -> row.whole && row.end - row.start >= least)
            .map(Row::pass)
            .collect(Collectors.toSet());
    Predicate<Row> ofOneSensor = row -> !row.covers || sensors.get(row.satellite).size() < 2;

    Set<Row> kept =
        rows(
            satellites,
            sites,
            3,
            new Conditions(new Visibility(List.of(), least), sensors, Map.of()),
            KERNELS);

    List<Row> passes = kept.stream().filter(ofOneSensor).toList();
    assertThat(Set.copyOf(passes))
        .isEqualTo(
            all.stream()
                .filter(ofOneSensor)
                .filter(row -> longPasses.contains(row.pass()))
                .collect(Collectors.toSet()));
    for (long micros = 7; micros < WORLD.window().micros(); micros += 250_000_000) {
      assertThat(inView(kept.stream().filter(Row::covers), micros))
          .doesNotHaveDuplicates()
          .hasSameElementsAs(inView(passes.stream(), micros));
    }
  }

  /** The satellite and the site of each row that holds a time. */
  private static List<List<Integer>> inView(Stream<Row> rows, long micros) {
    return rows.filter(
            row ->
                row.slab == micros / Window.SLAB_MICROS && row.start <= micros && micros < row.end)
        .map(row -> List.of(row.satellite, row.site))
        .toList();
  }
}
