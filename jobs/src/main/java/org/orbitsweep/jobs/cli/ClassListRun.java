package org.orbitsweep.jobs.cli;

import java.io.PrintWriter;
import java.nio.file.Path;

/**
 * Runs the usual commands in one JVM, on the examples in {@code conf}. The launcher lists the
 * classes that this loads, and archives them.
 */
public final class ClassListRun {
  private ClassListRun() {}

  /** Takes the folder of the examples, and a folder for the results. */
  public static void main(String[] args) {
    Terminal.connect();
    String quickstart = Path.of(args[0], "quickstart.yaml").toString();
    String stations = Path.of(args[0], "stations.yaml").toString();
    String out = args[1];
    run("--version");
    run("check", quickstart);
    run("run", quickstart, "--out", out);
    run("report", out);
    run("run", stations, "--out", out, "--overwrite", "--master", "local[*]", "--partitions", "16");
    System.exit(0);
  }

  private static void run(String... args) {
    PrintWriter err = Terminal.writer(System.err);
    Main.execute(args, new StandardOutput(), err);
  }
}
