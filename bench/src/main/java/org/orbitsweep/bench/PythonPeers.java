package org.orbitsweep.bench;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** Installs peers from PyPI, and runs their scripts in bench/peers on one thread. */
final class PythonPeers {
  private static final List<String> THREAD_COUNTS =
      List.of(
          "ASTROZ_THREADS",
          "NUMBA_NUM_THREADS",
          "OMP_NUM_THREADS",
          "OPENBLAS_NUM_THREADS",
          "POLARS_MAX_THREADS",
          "RAYON_NUM_THREADS");

  /**
   * Or glibc would hand large arrays back after each call, and the peer would pay for new pages.
   */
  private static final Map<String, String> KEEP_MEMORY =
      Map.of("MALLOC_MMAP_THRESHOLD_", "33554432", "MALLOC_TRIM_THRESHOLD_", "1073741824");

  /**
   * What a script leaves.
   *
   * @param remark what it printed
   */
  record Answer(Rate rate, List<double[]> rows, String remark) {
    List<Vector3D> positions() {
      return rows.stream().map(Vector3D::new).toList();
    }
  }

  private final Path scripts;
  private final Path venv;

  /** Takes the project's root. */
  PythonPeers(Path root) {
    scripts = root.resolve("bench/peers");
    venv = root.resolve(System.getenv().getOrDefault("PEERS_VENV", "target/peers-venv"));
  }

  /**
   * Runs a script on a folder of inputs, as exchange.py describes.
   *
   * @param packages what it needs from PyPI, whose versions are in constraints.txt
   * @throws NotMeasurableException if they do not install, or the script fails
   */
  Answer run(String script, Scratch inputs, Map<String, ?> settings, String... packages) {
    install(packages);
    System.err.println("timing " + script);
    inputs.write(
        "settings.txt",
        settings.entrySet().stream()
            .map(setting -> setting.getKey() + "=" + setting.getValue() + "\n")
            .collect(Collectors.joining()));
    ProcessBuilder python = python(scripts.resolve(script).toString(), inputs.path.toString());
    THREAD_COUNTS.forEach(name -> python.environment().put(name, "1"));
    python.environment().putAll(KEEP_MEMORY);
    python.environment().put("PYTHONPYCACHEPREFIX", venv.resolve("bytecode").toString());
    String remark = require(python, "it cannot do the job").lastLine();
    Rate rate =
        Rate.of(inputs.readTable("rates.csv").stream().mapToDouble(row -> row[0]).toArray());
    return new Answer(rate, inputs.readTable("answer.csv"), remark);
  }

  private void install(String... packages) {
    if (!Files.exists(venv.resolve("bin/pip"))) {
      require(
          new ProcessBuilder("python3", "-m", "venv", venv.toString()),
          "it needs python3 with venv");
    }
    System.err.println("installing " + String.join(" ", packages));
    ProcessBuilder pip =
        python(
            "-m",
            "pip",
            "install",
            "-q",
            "--no-compile",
            "--disable-pip-version-check",
            "-c",
            scripts.resolve("constraints.txt").toString());
    pip.command().addAll(List.of(packages));
    require(pip, "it does not install");
  }

  private ProcessBuilder python(String... arguments) {
    ProcessBuilder builder = new ProcessBuilder(venv.resolve("bin/python").toString());
    builder.command().addAll(List.of(arguments));
    return builder;
  }

  private static FinishedProcess require(ProcessBuilder builder, String otherwise) {
    FinishedProcess command = FinishedProcess.run(builder);
    if (command.status() != 0) {
      System.err.println(command.printed());
      throw new NotMeasurableException(otherwise + " (" + command.lastLine() + ")");
    }
    return command;
  }
}
