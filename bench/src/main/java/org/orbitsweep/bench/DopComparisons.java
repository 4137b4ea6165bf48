package org.orbitsweep.bench;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.orbitsweep.engine.earth.EarthGravity;
import org.orbitsweep.engine.orbit.KeplerianElements;
import org.orbitsweep.engine.orbit.WalkerPattern;
import org.orekit.propagation.analytical.tle.TLE;

/** Dilutions of precision of four navigation constellations, beside TAT-C and Orekit. */
final class DopComparisons {
  static final double MASK_DEG = 5;
  static final double STEP = 60;
  static final int SAMPLE_SITES = 20;
  static final int SAMPLE_STEPS = 1440;

  private static final int SITES = 40_000;

  /** TAT-C takes one site at a time, and shares nothing among them. */
  private static final int TATC_SITES = 2;

  /** A satellite on the mask at a sample may count for one side alone. */
  private static final double RELATIVE_TOLERANCE = 1e-3;

  /** Altitudes in kilometres and inclinations in degrees, near those of GPS and its three peers. */
  private static final double[][] SHELLS = {
    {20_180, 55}, {19_130, 64.8}, {23_222, 56}, {21_528, 55}
  };

  private final Timer timer;
  private final Launcher launcher;
  private final PythonPeers python;
  private final ComparisonTable report;
  private double @Nullable [] sample;

  DopComparisons(Timer timer, Launcher launcher, PythonPeers python, ComparisonTable report) {
    this.timer = timer;
    this.launcher = launcher;
    this.python = python;
    this.report = report;
  }

  /** Thirty satellites for each shell. */
  static List<TLE> elementSets() {
    WalkerPattern walker = new WalkerPattern(3, 10, 1, Math.toRadians(120));
    List<TLE> sets = new ArrayList<>();
    for (double[] shell : SHELLS) {
      KeplerianElements first =
          new KeplerianElements(
              EarthGravity.RADIUS + 1e3 * shell[0],
              0.001,
              Math.toRadians(shell[1]),
              sets.size() / 60.0,
              0,
              0);
      for (int k = 0; k < 30; k++) {
        sets.add(ShellElementSets.of(sets.size(), walker.elementsOf(first, k / 10, k % 10), 0));
      }
    }
    return sets;
  }

  List<Comparison> comparisons() {
    String work = "`navigation`, DOPs of a site and a time a second, one core";
    return List.of(
        new Comparison("dop/tatc", work, this::product, "`tatc`", this::tatc),
        new Comparison("dop/orekit", work, this::product, "Orekit", this::orekit));
  }

  private Rate product() {
    return timer.onOneCore(
        scenario(SITES), (double) SITES * SAMPLE_STEPS, DopComparisons::writeSets);
  }

  private Rate orekit() {
    report.check(
        "Mean GDOP by Orekit",
        Agreement.ofValues(
            sample(), new OrekitDopBenchmark().meanGdop(new Work()), RELATIVE_TOLERANCE));
    return timer.warmOrekit(OrekitDopBenchmark.class, "meanGdop", 1);
  }

  private Rate tatc() {
    try (Scratch folder = new Scratch()) {
      writeSets(folder);
      folder.writeSites(Shell.sites(SAMPLE_SITES));
      Map<String, ?> settings =
          Map.of(
              "start",
              Shell.START,
              "step_s",
              STEP,
              "steps",
              SAMPLE_STEPS,
              "sites",
              TATC_SITES,
              "mask_deg",
              MASK_DEG);
      PythonPeers.Answer answer = python.run("dop_tatc.py", folder, settings, "tatc");
      double[] found = answer.rows().stream().mapToDouble(row -> row[0]).toArray();
      report.check(
          "Mean GDOP by `tatc`",
          Agreement.ofValues(Arrays.copyOf(sample(), TATC_SITES), found, RELATIVE_TOLERANCE));
      return answer.rate();
    }
  }

  /** The product's mean GDOP at each site of the sample. */
  private double[] sample() {
    if (sample == null) {
      try (Scratch folder = new Scratch()) {
        writeSets(folder);
        sample =
            launcher.rows(folder, scenario(SAMPLE_SITES), "dop").stream()
                .sorted(Comparator.comparingDouble(row -> row.number("site_id")))
                .mapToDouble(row -> row.number("mean_gdop"))
                .toArray();
      }
    }
    return sample;
  }

  private static void writeSets(Scratch folder) {
    folder.write("sets.tle", ShellElementSets.lines(elementSets()));
  }

  private static String scenario(int sites) {
    return """
        start: %s
        duration: %ss
        satellites: [{file: sets.tle}]
        sites: [{grid: {type: fibonacci, points: %s}}]
        visibility: {min_elevation_deg: %s}
        outputs: [dop]
        dop: {step_s: %s}
        """
        .formatted(Shell.START, SAMPLE_STEPS * STEP, sites, MASK_DEG, STEP);
  }
}
