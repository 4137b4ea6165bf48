package org.orbitsweep.bench;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Prints the table of docs/performance.md: all of it, or the rows whose keys are given. */
public final class Compare {

  private final Timer timer;

  private Compare(Path root) {
    timer = new Timer(root);
  }

  /** Takes the project's root, and then any keys. */
  public static void main(String[] args) {
    List<String> keys = List.of(args).subList(1, args.length);
    List<Comparison> all = new Compare(Path.of(args[0])).comparisons();
    List<String> known = all.stream().map(Comparison::key).distinct().toList();
    if (!known.containsAll(keys)) {
      System.err.println("Choose from " + String.join(", ", known) + ".");
      System.exit(2);
    }
    StringBuilder table =
        new StringBuilder(
            "| work | Orbitsweep | beside | its figure | ratio |\n| --- | --- | --- | --- | --- |\n");
    for (Comparison row : all) {
      if (keys.isEmpty() || keys.contains(row.key())) {
        Rate product = row.product().get();
        Rate peer = row.peer().get();
        table.append(
            String.format(
                Locale.ROOT,
                "| %s | %s | %s | %s | %s × |%n",
                row.work(),
                product,
                row.peerName(),
                peer,
                Rate.round(product.median() / peer.median())));
      }
    }
    System.out.print(table);
  }

  private List<Comparison> comparisons() {
    return Stream.of(
            headlines(),
            MotionRows.of(timer),
            FitBenchmark.comparisons(timer),
            new EnsembleSaving().comparisons(),
            new Scaling(timer).comparisons())
        .flatMap(List::stream)
        .toList();
  }

  private List<Comparison> headlines() {
    return List.of(
        new Comparison(
            "rk4",
            "RK4 with J2, steps a second, one core",
            () -> timer.warm(Rk4Benchmark.class, "product"),
            "Hipparchus",
            () -> timer.warm(Rk4Benchmark.class, "hipparchus")),
        besideOrekit(
            "search",
            "pass search on `shell`, passes a second, one core, warm",
            () -> timer.warm(SearchBenchmark.class, "shell")),
        wholeProcess("shell"),
        wholeProcess("shell-passes"),
        wholeProcess("sweep"));
  }

  private Comparison wholeProcess(String scenario) {
    return besideOrekit(
        scenario,
        "`" + scenario + "`, passes a second, whole process",
        () -> timer.wholeProcess(scenario));
  }

  private Comparison besideOrekit(String key, String work, Supplier<Rate> product) {
    return new Comparison(key, work, product, "Orekit", this::orekit);
  }

  /** The faster of Orekit's two ways to look for events. */
  private Rate orekit() {
    return Stream.of("fixedCheck", "adaptiveCheck")
        .map(method -> timer.warm(OrekitBenchmark.class, method))
        .max(Comparator.comparing(Rate::median))
        .orElseThrow();
  }
}
