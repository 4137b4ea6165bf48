package org.orbitsweep.bench;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Takes each measurement once, however many comparisons use it. */
final class Timer {
  private static final int RUNS = 3;
  private static final Pattern PASSES = Pattern.compile("passes +([\\d,]+)");

  private final Path root;
  private final Map<String, Rate> taken = new HashMap<>();

  /** Takes the project's root. */
  Timer(Path root) {
    this.root = root;
  }

  /** A JMH benchmark's {@link Work} a second, warm, on one thread of a fresh JVM. */
  Rate warm(Class<?> benchmark, String method, String... jvmOptions) {
    String name = benchmark.getName() + "." + method;
    return once(name + " " + String.join(" ", jvmOptions), () -> runJmh(name, jvmOptions));
  }

  /**
   * The passes a second of a scenario in bench/scenarios, from the launcher's start to its exit.
   */
  Rate wholeProcess(String scenario) {
    Path file = root.resolve("bench/scenarios/" + scenario + ".yaml");
    return once(
        scenario,
        () -> Rate.of(DoubleStream.generate(() -> launch(file).passRate()).limit(RUNS).toArray()));
  }

  /**
   * The seconds that one run of a scenario takes, given as text, from the launcher's start to its
   * exit.
   */
  Rate seconds(String scenario, String... options) {
    return once(
        scenario.replaceAll("\\s+", " ") + String.join(" ", options),
        () -> {
          try {
            Path file =
                Files.writeString(Files.createTempFile("orbitsweep-bench", ".yaml"), scenario);
            file.toFile().deleteOnExit();
            return Rate.of(launch(file, options).seconds());
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        });
  }

  /** One run of the launcher. */
  record Launch(String printed, double seconds) {
    double passRate() {
      Matcher passes = PASSES.matcher(printed);
      if (!passes.find()) {
        throw new IllegalStateException("the run printed no count of passes:\n" + printed);
      }
      return Long.parseLong(passes.group(1).replace(",", "")) / seconds;
    }
  }

  /** Runs a scenario in a 2 GB heap, into a folder that is then removed. */
  private Launch launch(Path scenario, String... options) {
    try {
      Path out = Files.createTempDirectory("orbitsweep-bench");
      ProcessBuilder builder =
          new ProcessBuilder(
              root.resolve("bin/orbitsweep").toString(),
              "run",
              scenario.toString(),
              "--out",
              out.toString());
      builder.command().addAll(List.of(options));
      builder.environment().put("ORBITSWEEP_JAVA_OPTS", "-Xmx2g");
      long began = System.nanoTime();
      Process process = builder.redirectErrorStream(true).start();
      String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      int status = process.waitFor();
      double seconds = (System.nanoTime() - began) / 1e9;
      try (Stream<Path> files = Files.walk(out)) {
        for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(file);
        }
      }
      if (status != 0) {
        throw new IllegalStateException(scenario + " failed:\n" + printed);
      }
      return new Launch(printed, seconds);
    } catch (IOException | InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }

  private Rate once(String name, Supplier<Rate> measurement) {
    return taken.computeIfAbsent(
        name,
        unused -> {
          System.err.println("timing " + name);
          return measurement.get();
        });
  }

  private static Rate runJmh(String name, String... jvmOptions) {
    try {
      RunResult result =
          new Runner(
                  new OptionsBuilder()
                      .include(Pattern.quote(name) + "$")
                      .forks(1)
                      .jvmArgs("--add-modules=jdk.incubator.vector", "-XX:+UseParallelGC", "-Xmx2g")
                      .jvmArgsAppend(jvmOptions)
                      .warmupIterations(2)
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
