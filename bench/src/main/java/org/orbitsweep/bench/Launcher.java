package org.orbitsweep.bench;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Runs bin/orbitsweep in a 2 GB heap. */
final class Launcher {
  private static final String HEAP = "-Xmx2g";

  private final Path root;

  /** Takes the project's root. */
  Launcher(Path root) {
    this.root = root;
  }

  /** Runs a scenario into a folder that is then removed. */
  FinishedProcess run(Path scenario, String... options) {
    try (Scratch out = new Scratch()) {
      return run(scenario, out.path, options);
    }
  }

  FinishedProcess run(Path scenario, Path out, String... options) {
    Stream<String> words =
        Stream.of("run", scenario.toAbsolutePath().toString(), "--out", out.toString());
    return launch(HEAP, Stream.concat(words, Stream.of(options)).toList());
  }

  /** The same with the whole process, its compilers and collector too, held to one core. */
  FinishedProcess runOnOneCore(Path scenario) {
    FinishedProcess affinity =
        FinishedProcess.run(
            new ProcessBuilder("taskset", "-cp", Long.toString(ProcessHandle.current().pid())));
    Matcher first = Pattern.compile(": (\\d+)").matcher(affinity.printed());
    if (affinity.status() != 0 || !first.find()) {
      throw new NotMeasurableException("it needs taskset, to hold a process to one core");
    }
    try (Scratch out = new Scratch()) {
      return launch(
          List.of("taskset", "-c", first.group(1)),
          HEAP,
          List.of("run", scenario.toString(), "--out", out.path.toString()));
    }
  }

  /** Runs a scenario, given as text, on the files of a folder, and reads one of its tables. */
  List<ResultRow> rows(Scratch folder, String scenario, String table) {
    Path result = folder.path.resolve("result");
    run(folder.write("scenario.yaml", scenario), result);
    return ResultRow.parse(launch(HEAP, List.of("export", result.toString(), table)).printed());
  }

  /**
   * Runs {@link EmptySparkJob} with the very options that the launcher gives the product, and some
   * more. A main class among the JVM's options ends them, so the product's own is never started.
   */
  FinishedProcess emptySparkJob(String options) {
    String classPath =
        "bench/target/orbitsweep-bench.jar:jobs/target/orbitsweep.jar:jobs/target/spark/*";
    return launch(
        String.join(" ", HEAP, options, "-cp", classPath, "org.orbitsweep.bench.EmptySparkJob"),
        List.of());
  }

  private FinishedProcess launch(String jvmOptions, List<String> arguments) {
    return launch(List.of(), jvmOptions, arguments);
  }

  /** Takes a command to put before the launcher, such as one that pins it to a core, or none. */
  private FinishedProcess launch(List<String> wrapper, String jvmOptions, List<String> arguments) {
    ProcessBuilder builder = new ProcessBuilder(new ArrayList<>(wrapper));
    builder.command().add(root.resolve("bin/orbitsweep").toString());
    builder.directory(root.toFile()).command().addAll(arguments);
    builder.environment().put("ORBITSWEEP_JAVA_OPTS", jvmOptions);
    FinishedProcess launch = FinishedProcess.run(builder);
    if (launch.status() != 0) {
      throw new IllegalStateException(builder.command() + " failed:\n" + launch.printed());
    }
    return launch;
  }
}
