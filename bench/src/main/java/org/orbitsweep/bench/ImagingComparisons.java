package org.orbitsweep.bench;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/** {@link Imaging} beside TAT-C and Orekit, and with stations beside TAT-C's latency study. */
final class ImagingComparisons {
  /**
   * TAT-C gives the moment at which a site crosses the camera's middle, and not a pass. It always
   * applies UT1, which moves sites by some 30 m, and so a few over the edge of the swath.
   */
  private static final Agreement.PassTolerance MOMENTS = new Agreement.PassTolerance(0.1, 0, 0.01);

  /** In a contact, TAT-C delivers at that moment, and the product at the pass's end. */
  private static final Agreement.PassTolerance DELIVERIES = new Agreement.PassTolerance(2, 0, 0.01);

  private static final Agreement.PassTolerance PASSES = new Agreement.PassTolerance(0.05, 1);

  private final Timer timer;
  private final Launcher launcher;
  private final PythonPeers python;
  private final ComparisonTable report;
  private final Map<Boolean, List<ResultRow>> samples = new HashMap<>();

  ImagingComparisons(Timer timer, Launcher launcher, PythonPeers python, ComparisonTable report) {
    this.timer = timer;
    this.launcher = launcher;
    this.python = python;
    this.report = report;
  }

  List<Comparison> comparisons() {
    String imaging = "`imaging`, pair-days a second, one core";
    return List.of(
        new Comparison("imaging/tatc", imaging, () -> product(false), "`tatc`", this::tatcImages),
        new Comparison("imaging/orekit", imaging, () -> product(false), "Orekit", this::orekit),
        new Comparison(
            "latency",
            "`imaging` with ten stations and latency, pair-days a second, one core",
            () -> product(true),
            "`tatc`",
            this::tatcLatency));
  }

  private Rate product(boolean withStations) {
    return timer.onOneCore(Imaging.whole(withStations), Imaging.PAIR_DAYS);
  }

  private Rate orekit() {
    List<Agreement.ComparedPass> product =
        sample(false).stream()
            .map(ResultRow::pass)
            .filter(
                pass -> pass.satellite() == 1 && pass.site() % OrekitImagingBenchmark.STRIDE == 0)
            .toList();
    report.check(
        "Images by Orekit",
        Agreement.ofPasses(product, new OrekitImagingBenchmark().passes(new Work()), PASSES));
    return timer.warmOrekit(OrekitImagingBenchmark.class, "passes", 1);
  }

  private Rate tatcImages() {
    return tatc("imaging_tatc.py", "Images", sample(false), row -> middle(row.pass()), MOMENTS);
  }

  private Rate tatcLatency() {
    List<ResultRow> delivered =
        sample(true).stream().filter(row -> row.has("delivery_time")).toList();
    return tatc(
        "latency_tatc.py",
        "Deliveries",
        delivered,
        row -> row.seconds("delivery_time"),
        DELIVERIES);
  }

  /** Compares, for each image, the moment at which it is taken and one at which it ends. */
  private Rate tatc(
      String script,
      String subject,
      List<ResultRow> rows,
      ToDoubleFunction<ResultRow> end,
      Agreement.PassTolerance tolerance) {
    try (Scratch folder = inputs()) {
      Map<String, ?> settings =
          Map.of(
              "start", Shell.START,
              "days", Imaging.SAMPLE_DAYS,
              "across_deg", Imaging.ACROSS_DEG,
              "along_deg", Imaging.ALONG_DEG,
              "least_sun_deg", Imaging.LEAST_SUN_DEG,
              "mask_deg", Imaging.STATION_MASK_DEG);
      PythonPeers.Answer answer = python.run(script, folder, settings, "tatc");
      List<Agreement.ComparedPass> product =
          rows.stream()
              .filter(row -> row.pass().satellite() == 0)
              .map(row -> widened(row.pass().site(), middle(row.pass()), end.applyAsDouble(row)))
              .toList();
      List<Agreement.ComparedPass> found =
          answer.rows().stream().map(row -> widened((int) row[1], row[2], row[3])).toList();
      report.check(subject + " by `tatc`", Agreement.ofPasses(product, found, tolerance));
      return answer.rate();
    }
  }

  private static double middle(Agreement.ComparedPass pass) {
    return (pass.start() + pass.end()) / 2;
  }

  /** Passes are paired where they overlap, which two moments never do. */
  private static Agreement.ComparedPass widened(int site, double start, double end) {
    return new Agreement.ComparedPass(0, site, start - 1, end);
  }

  private List<ResultRow> sample(boolean withStations) {
    return samples.computeIfAbsent(
        withStations,
        stations -> {
          try (Scratch folder = inputs()) {
            return launcher.rows(folder, Imaging.sample(stations), "passes");
          }
        });
  }

  private static Scratch inputs() {
    Scratch folder = new Scratch();
    folder.write(
        "sets.tle", ShellElementSets.lines(List.of(ShellElementSets.of(0, Imaging.ORBIT, 0))));
    folder.writeSites(Shell.sites(Imaging.SAMPLE_SITES));
    folder.writeTable("stations.csv", "lat_deg,lon_deg", Arrays.stream(Imaging.STATIONS));
    return folder;
  }
}
