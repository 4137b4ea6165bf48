package org.orbitsweep.bench;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Takes each measurement once, however many comparisons use it. */
final class Timer {
  private static final int RUNS = 3;
  private static final Pattern PASSES = Pattern.compile("Passes: ([\\d,]+)");

  /** For peers too. They include what docs/library.md advises. */
  private static final String JVM_OPTIONS =
      "--add-modules=jdk.incubator.vector -XX:ProfileMaturityPercentage=0"
          + " -XX:PerMethodTrapLimit=10000 -XX:+UseParallelGC -Xmx2g";

  /** In iterations of 2 s. Orekit has far more code for the JIT to get through. */
  private static final int WARM_UPS = 2;

  private static final int OREKIT_WARM_UPS = 5;

  private final Launcher launcher;
  private final int launches;
  private final Map<String, Rate> taken = new HashMap<>();

  /** Takes how many times each whole process is timed. */
  Timer(Launcher launcher, int launches) {
    this.launches = launches;
    this.launcher = launcher;
  }

  /** A JMH benchmark's {@link Work} a second, warm, on one thread of a fresh JVM. */
  Rate warm(Class<?> benchmark, String method, String... jvmOptions) {
    String name = benchmark.getName() + "." + method;
    return once(
        name + " " + String.join(" ", jvmOptions), () -> runJmh(name, WARM_UPS, 1, jvmOptions));
  }

  /** The same after 10 s of warming up, summed over some threads that each do the work. */
  Rate warmOrekit(Class<?> benchmark, String method, int threads) {
    String name = benchmark.getName() + "." + method;
    return once(name + " × " + threads, () -> runJmh(name, OREKIT_WARM_UPS, threads));
  }

  /**
   * The units of work a second of a scenario, from the launcher's start to its exit on one core.
   */
  Rate onOneCore(String scenario, double units) {
    return onOneCore(scenario, units, folder -> {});
  }

  /** Takes what writes the files that the scenario names. */
  Rate onOneCore(String scenario, double units, Consumer<Scratch> inputs) {
    return once(
        scenario.replaceAll("\\s+", " ") + "on one core",
        () -> {
          try (Scratch folder = new Scratch()) {
            inputs.accept(folder);
            Path file = folder.write("scenario.yaml", scenario);
            return repeat(() -> units / launcher.runOnOneCore(file).seconds());
          }
        });
  }

  /** The passes a second of a scenario, from the launcher's start to its exit. */
  Rate wholeProcess(Path scenario) {
    return once(scenario.toString(), () -> repeat(() -> passRate(launcher.run(scenario))));
  }

  /** The seconds that a scenario takes, from the launcher's start to its exit. */
  Rate seconds(Path scenario) {
    return once(scenario + " in seconds", () -> repeat(() -> launcher.run(scenario).seconds()));
  }

  /** The same, of one run of a scenario that is given as text. */
  Rate seconds(String scenario, String... options) {
    return once(
        scenario.replaceAll("\\s+", " ") + String.join(" ", options),
        () -> {
          try (Scratch folder = new Scratch()) {
            return Rate.of(
                launcher.run(folder.write("scenario.yaml", scenario), options).seconds());
          }
        });
  }

  /** The seconds that {@link EmptySparkJob} takes, with an archive of its own classes. */
  Rate emptySparkJob() {
    return once(
        "an empty Spark job",
        () -> {
          String archive = "bench/target/empty-spark-job.jsa";
          launcher.emptySparkJob("-XX:SharedArchiveFile= -XX:ArchiveClassesAtExit=" + archive);
          // Without -Xshare:on, an archive that does not fit would be passed over in silence.
          String sharing = "-Xshare:on -XX:SharedArchiveFile=" + archive;
          return repeat(() -> launcher.emptySparkJob(sharing).seconds());
        });
  }

  private Rate repeat(DoubleSupplier run) {
    return Rate.of(DoubleStream.generate(run).limit(launches).toArray());
  }

  private static double passRate(FinishedProcess run) {
    Matcher passes = PASSES.matcher(run.printed());
    if (!passes.find()) {
      throw new IllegalStateException("the run printed no count of passes:\n" + run.printed());
    }
    return Long.parseLong(passes.group(1).replace(",", "")) / run.seconds();
  }

  private Rate once(String name, Supplier<Rate> measurement) {
    return taken.computeIfAbsent(
        name,
        unused -> {
          System.err.println("timing " + name);
          return measurement.get();
        });
  }

  private static Rate runJmh(String name, int warmUps, int threads, String... jvmOptions) {
    try {
      RunResult result =
          new Runner(
                  new OptionsBuilder()
                      .include(Pattern.quote(name) + "$")
                      .forks(1)
                      .jvmArgs(JVM_OPTIONS.split(" "))
                      .jvmArgsAppend(jvmOptions)
                      .threads(threads)
                      // The untimed calls that keep threads in step would count in Work too.
                      .syncIterations(false)
                      .warmupIterations(warmUps)
                      .warmupTime(TimeValue.seconds(2))
                      .measurementIterations(RUNS)
                      .measurementTime(TimeValue.seconds(1))
                      .shouldFailOnError(true)
                      .verbosity(VerboseMode.SILENT)
                      .build())
              .runSingle();
      return Rate.of(
          result.getBenchmarkResults().stream()
              .flatMap(fork -> fork.getIterationResults().stream())
              .mapToDouble(
                  run -> Objects.requireNonNull(run.getSecondaryResults().get("units")).getScore())
              .toArray());
    } catch (RunnerException e) {
      throw new IllegalStateException(e);
    }
  }
}
