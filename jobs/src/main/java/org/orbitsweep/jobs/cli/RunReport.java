package org.orbitsweep.jobs.cli;

import java.io.PrintWriter;
import java.util.Locale;
import org.orbitsweep.engine.coverage.Summary;
import org.orbitsweep.engine.earth.Window;
import org.orbitsweep.jobs.scenario.Scenario;
import org.orbitsweep.jobs.spark.Run;
import org.orbitsweep.jobs.tables.Manifest;

/** The few lines that end a run. */
final class RunReport {
  private RunReport() {}

  static void print(Run.Result result, String folder, PrintWriter out) {
    Manifest manifest = result.manifest();
    Scenario scenario = manifest.scenario();
    Window window = scenario.design().window();
    Summary summary = result.summary();
    out.printf(
        Locale.ROOT,
        "%s and %s, %s to %s%n",
        count(scenario.design().members().size(), "satellite"),
        count(scenario.sites().size(), "site"),
        window.start(),
        window.end());
    if (scenario.sites().size() > 0) {
      out.printf(Locale.ROOT, "  passes       %,d%n", summary.passCount());
      out.printf(
          Locale.ROOT,
          "  covered      %.2f%% of the time (worst site %.2f%%)%n",
          100 * summary.coveredFraction(),
          100 * summary.minCoveredFraction());
      out.printf(Locale.ROOT, "  in view      %.2f satellites on average%n", summary.meanInView());
      out.printf(Locale.ROOT, "  longest gap  %s%n", duration(summary.maxGap()));
    }
    out.printf(
        Locale.ROOT,
        "Wrote %s in %.1f s, with %s kernels:%n",
        folder,
        manifest.seconds().values().stream().mapToDouble(seconds -> seconds).sum(),
        manifest.vectorBits() > 0 ? manifest.vectorBits() + "-bit vector" : "scalar");
    manifest
        .rows()
        .forEach(
            (table, rows) ->
                out.printf(Locale.ROOT, "  %-12s %s%n", table + "/", count(rows, "row")));
  }

  private static String count(long number, String thing) {
    return String.format(Locale.ROOT, "%,d %s%s", number, thing, number == 1 ? "" : "s");
  }

  static String duration(double seconds) {
    long whole = Math.round(seconds);
    if (whole < 120) {
      return (whole == seconds ? Long.toString(whole) : String.format(Locale.ROOT, "%.1f", seconds))
          + " s";
    }
    return whole < 7200
        ? whole / 60 + " min " + whole % 60 + " s"
        : whole / 3600 + " h " + whole % 3600 / 60 + " min";
  }
}
