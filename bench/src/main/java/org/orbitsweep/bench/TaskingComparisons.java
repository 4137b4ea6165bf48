package org.orbitsweep.bench;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import org.orbitsweep.engine.earth.Ellipsoid;

/**
 * Plans of collects: beside an integer programme on a grid of starts, and at ten times the size.
 */
final class TaskingComparisons {
  private static final String SCENARIO =
      """
      start: 2026-01-01T00:00:00Z
      duration: %dh
      tasking: {imaging_s: %d}
      satellites:
        - orbit: {altitude_km: 520, inclination_deg: 97.5}
          walker: {planes: 6, per_plane: %d, phasing: 1}
          sensors: [{shape: cone, half_angle_deg: %d}]
          agility: {rate_deg_s: %s, acceleration_deg_s2: %s, settle_s: %s}
      sites: [{file: requests.csv}]
      ephemeris: {step_s: %d}
      outputs: [%s]
      """;

  private static final double RATE_DEG_S = 1.5;
  private static final double ACCELERATION_DEG_S2 = 0.5;
  private static final double SETTLE_S = 3;
  private static final int GRID_STEP_S = 5;
  private static final int CLUSTERS = 200;

  private record Deck(int requests, int hours, int imagingSeconds, int perPlane, int reachDeg) {
    String scenario(String output) {
      return SCENARIO.formatted(
          hours,
          imagingSeconds,
          perPlane,
          reachDeg,
          RATE_DEG_S,
          ACCELERATION_DEG_S2,
          SETTLE_S,
          GRID_STEP_S,
          output);
    }

    /** Latitude, longitude and weight. The requests lie within a few degrees of some centres. */
    Stream<double[]> draw() {
      Random random = new Random(1);
      double[] latitudes = random.doubles(CLUSTERS, -45, 60).toArray();
      double[] longitudes = random.doubles(CLUSTERS, -160, 160).toArray();
      return Stream.generate(() -> random.nextInt(CLUSTERS))
          .limit(requests)
          .map(
              k ->
                  new double[] {
                    latitudes[k] + 3 * random.nextGaussian(),
                    longitudes[k] + 3 * random.nextGaussian(),
                    1 + random.nextInt(5)
                  });
    }

    void write(Scratch folder) {
      folder.writeTable("requests.csv", "lat_deg,lon_deg,weight", draw());
    }
  }

  private static final Deck SMALL = new Deck(2000, 12, 20, 1, 28);

  private final Timer timer;
  private final Launcher launcher;
  private final PythonPeers python;
  private PythonPeers.@Nullable Answer solved;

  TaskingComparisons(Timer timer, Launcher launcher, PythonPeers python) {
    this.timer = timer;
    this.launcher = launcher;
    this.python = python;
  }

  List<Comparison> comparisons() {
    return List.of(
        new Comparison(
            "tasking/highs",
            "2,000 requests for 6 satellites, plans a second, one core",
            () -> timer.onOneCore(SMALL.scenario("collects"), 1, SMALL::write),
            "HiGHS on a 5 s grid, to 1%",
            () -> highs().rate()),
        new Comparison(
            "tasking/highs",
            "the weight that those plans serve, per cent",
            () -> Rate.of(100 * rows("summary", "").get(0).number("collected_share")),
            "the bound that HiGHS proves for that grid",
            () -> Rate.of(100 * highs().rows().get(1)[0])),
        new Comparison(
            "tasking/scale",
            "100,000 requests for 24 satellites, seconds, whole process",
            () -> seconds(new Deck(100_000, 24, 5, 4, 40)),
            "10,000",
            () -> seconds(new Deck(10_000, 24, 5, 4, 40))));
  }

  private Rate seconds(Deck deck) {
    try (Scratch folder = new Scratch()) {
      deck.write(folder);
      return timer.seconds(folder.write("scenario.yaml", deck.scenario("collects")));
    }
  }

  private List<ResultRow> rows(String table, String output) {
    try (Scratch folder = new Scratch()) {
      SMALL.write(folder);
      return launcher.rows(folder, SMALL.scenario(output), table);
    }
  }

  /** The peer is given the product's passes and positions. */
  private PythonPeers.Answer highs() {
    if (solved == null) {
      try (Scratch folder = new Scratch()) {
        folder.writeTable(
            "sites.csv", "x_m,y_m,z_m,weight", SMALL.draw().map(TaskingComparisons::site));
        folder.writeTable(
            "passes.csv",
            "satellite,site,start_s,end_s",
            rows("passes", "passes").stream()
                .map(
                    row ->
                        new double[] {
                          row.number("satellite_id"),
                          row.number("site_id"),
                          row.seconds("start_time"),
                          row.seconds("end_time")
                        }));
        folder.writeTable(
            "paths.csv",
            "x_m,y_m,z_m",
            rows("ephemeris", "ephemeris").stream()
                .sorted(
                    Comparator.<ResultRow>comparingDouble(row -> row.number("satellite_id"))
                        .thenComparingDouble(row -> row.seconds("time")))
                .map(
                    row ->
                        earthFixed(
                                row.number("lat_deg"),
                                row.number("lon_deg"),
                                1e3 * row.number("height_km"))
                            .toArray()));
        Map<String, Number> settings =
            Map.of(
                "satellites",
                6 * SMALL.perPlane(),
                "step_s",
                GRID_STEP_S,
                "imaging_s",
                SMALL.imagingSeconds(),
                "rate_deg_s",
                RATE_DEG_S,
                "acceleration_deg_s2",
                ACCELERATION_DEG_S2,
                "settle_s",
                SETTLE_S);
        solved = python.run("tasking_highs.py", folder, settings, "scipy", "numpy");
      }
    }
    return solved;
  }

  private static double[] site(double[] request) {
    Vector3D position = earthFixed(request[0], request[1], 0);
    return new double[] {position.getX(), position.getY(), position.getZ(), request[2]};
  }

  private static Vector3D earthFixed(double latDeg, double lonDeg, double heightMetres) {
    return Ellipsoid.WGS84.toCartesian(
        Math.toRadians(latDeg), Math.toRadians(lonDeg), heightMetres);
  }
}
