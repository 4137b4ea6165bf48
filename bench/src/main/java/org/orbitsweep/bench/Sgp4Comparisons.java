package org.orbitsweep.bench;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** SGP4 beside its peers, on the element sets and times of {@link Sgp4Benchmark}. */
final class Sgp4Comparisons {
  private final Timer timer;
  private final PythonPeers python;
  private final ComparisonTable report;

  Sgp4Comparisons(Timer timer, PythonPeers python, ComparisonTable report) {
    this.timer = timer;
    this.python = python;
    this.report = report;
  }

  List<Comparison> comparisons() {
    return List.of(
        beside("orekit", "Orekit", () -> timer.warm(Sgp4Benchmark.class, "orekit")),
        besidePython("sgp4", 1e-3, "numpy"),
        // Its vector path is itself 0.1 m from `sgp4` on these sets.
        besidePython("astroz", 0.2),
        besidePython("heyoka", 1e-3, "sgp4"));
  }

  /** Takes the tolerance in metres, and what its script needs beside the peer itself. */
  private Comparison besidePython(String peer, double tolerance, String... needs) {
    String[] packages = Stream.concat(Stream.of(peer), Stream.of(needs)).toArray(String[]::new);
    return beside(
        peer,
        "`" + peer + "`",
        () -> {
          Sgp4Benchmark benchmark = new Sgp4Benchmark();
          try (Scratch folder = new Scratch()) {
            folder.write("sets.tle", ShellElementSets.lines(benchmark.sets()));
            Map<String, ?> settings =
                Map.of("start", Shell.START, "minutes", Sgp4Benchmark.MINUTES);
            PythonPeers.Answer answer =
                python.run("states_" + peer + ".py", folder, settings, packages);
            report.check(
                "SGP4 by `" + peer + "`",
                Agreement.ofPositions(benchmark.positions(), answer.positions(), tolerance));
            return answer.rate();
          }
        });
  }

  private Comparison beside(String key, String peer, Supplier<Rate> rate) {
    return new Comparison(
        "sgp4/" + key,
        "SGP4, states a second, one core",
        () -> timer.warm(Sgp4Benchmark.class, "product"),
        peer,
        rate);
  }
}
