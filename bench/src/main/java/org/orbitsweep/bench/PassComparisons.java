package org.orbitsweep.bench;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.orbitsweep.bench.Agreement.ComparedPass;
import org.orbitsweep.bench.Agreement.PassTolerance;

/**
 * The pass search beside the Python peers. They fly a sample of the shell by SGP4, and must find
 * the passes that bin/orbitsweep finds for the same element sets.
 */
final class PassComparisons {
  /** The half-angle about the nadir at which a satellite of the shell is at about the mask. */
  private static final double CONE_DEG = 56.5;

  /** These peers look every 60 s, and can step over a shorter pass. */
  private static final double STEP = 60;

  /** The shell's first satellite, over a Fibonacci grid of so many sites. */
  private record SiteSample(int sites, boolean byCone) {}

  /** For the peers whose cost is by the pair of a satellite and a site. */
  private static final SiteSample FEW_SITES = new SiteSample(200, false);

  /** TAT-C shares a satellite's work among the sites, so it gets them all. */
  private static final SiteSample ALL_SITES = new SiteSample(10_000, true);

  /** Takes the package's name on PyPI, and a frame for lox-space alone. */
  private record Peer(String pypi, String loxFrame, SiteSample sample, PassTolerance tolerance) {
    String name() {
      return "`" + pypi + "`" + (loxFrame.isEmpty() ? "" : " in " + loxFrame);
    }

    String script() {
      return "passes_" + pypi.replace('-', '_') + ".py";
    }
  }

  private static final List<Peer> PEERS =
      List.of(
          // Its Earth-fixed positions are up to 60 m from those of `sgp4` turned by sidereal time.
          new Peer("brahe", "", FEW_SITES, new PassTolerance(0.1, STEP)),
          // It finds times to half a second.
          new Peer("skyfield", "", FEW_SITES, new PassTolerance(0.5, 1)),
          // It always applies UT1, which moves sites by some 30 m. Grazing passes feel that.
          new Peer("tatc", "", ALL_SITES, new PassTolerance(1, 5)),
          new Peer("lox-space", "PEF", FEW_SITES, new PassTolerance(0.01, STEP)),
          // That Earth is turned by kilometres, which can also cut a pass to less than a step.
          new Peer("lox-space", "IAU_EARTH", FEW_SITES, new PassTolerance(15, STEP + 2 * 15)));

  private final Timer timer;
  private final Launcher launcher;
  private final PythonPeers python;
  private final ComparisonTable report;
  private final Map<SiteSample, List<ComparedPass>> expected = new HashMap<>();

  PassComparisons(Timer timer, Launcher launcher, PythonPeers python, ComparisonTable report) {
    this.timer = timer;
    this.launcher = launcher;
    this.python = python;
    this.report = report;
  }

  List<Comparison> comparisons() {
    return PEERS.stream()
        .map(
            peer ->
                new Comparison(
                    "passes/" + peer.pypi(),
                    "pass search on `shell`, passes a second, one core, warm",
                    () -> timer.warm(SearchBenchmark.class, "shell"),
                    peer.name(),
                    () -> measure(peer)))
        .toList();
  }

  private Rate measure(Peer peer) {
    try (Scratch folder = new Scratch()) {
      writeInputs(peer.sample(), folder);
      Map<String, ?> settings =
          Map.of(
              "start",
              Shell.START,
              "duration_s",
              Shell.DAY,
              "mask_deg",
              Shell.MASK_DEG,
              "cone_deg",
              CONE_DEG,
              "lox_frame",
              peer.loxFrame());
      PythonPeers.Answer answer = python.run(peer.script(), folder, settings, peer.pypi());
      List<ComparedPass> found =
          answer.rows().stream()
              .map(row -> new ComparedPass((int) row[0], (int) row[1], row[2], row[3]))
              .toList();
      List<ComparedPass> product =
          expected.computeIfAbsent(peer.sample(), sample -> productPasses(sample, folder));
      report.check(
          "Passes by " + peer.name(), Agreement.ofPasses(product, found, peer.tolerance()));
      return answer.rate();
    }
  }

  private static void writeInputs(SiteSample sample, Scratch folder) {
    folder.write(
        "sets.tle",
        ShellElementSets.lines(List.of(ShellElementSets.of(0, Shell.orbits().get(0), 0))));
    folder.writeSites(Shell.sites(sample.sites()));
  }

  private List<ComparedPass> productPasses(SiteSample sample, Scratch folder) {
    String scenario =
        """
        start: %s
        duration: 24h
        satellites: [{file: sets.tle%s}]
        sites: [{file: sites.csv}]
        visibility: {min_elevation_deg: %s}
        outputs: [passes]
        """
            .formatted(
                Shell.START,
                sample.byCone()
                    ? ", sensors: [{shape: cone, half_angle_deg: " + CONE_DEG + "}]"
                    : "",
                sample.byCone() ? 0 : Shell.MASK_DEG);
    return launcher.rows(folder, scenario, "passes").stream().map(ResultRow::pass).toList();
  }
}
