package org.orbitsweep.jobs.cli;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import org.orbitsweep.jobs.plan.Estimate;
import org.orbitsweep.jobs.print.Heading;
import org.orbitsweep.jobs.print.Printer;
import org.orbitsweep.jobs.scenario.Scenario;
import org.orbitsweep.jobs.scenario.ScenarioReader;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "check",
    description = "Validates a scenario, and estimates its passes, bytes and time.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class CheckCommand implements Runnable {
  /** What Spark's start and the JIT add to any run, in seconds. */
  private static final double START = 4;

  @Spec private CommandSpec spec;
  @Mixin private FormatOption format;

  @Parameters(paramLabel = "SCENARIO", description = "A scenario in YAML or JSON.")
  private String scenarioFile;

  @Override
  public void run() {
    Scenario scenario = ScenarioReader.read(scenarioFile);
    scenario
        .warnings()
        .forEach(warning -> spec.commandLine().getErr().println("warning: " + warning));
    Estimate estimate = Estimate.of(scenario);
    int cores = Runtime.getRuntime().availableProcessors();
    List<String> names =
        List.of(
            "designs",
            "impossible_designs",
            "satellites",
            "sites",
            "passes",
            "bytes",
            "core_time_s",
            "time_s");
    try (Printer printer = format.printer(names.stream().map(Heading::of).toList())) {
      printer.row(
          scenario.sweep().size(),
          scenario.impossible().size(),
          estimate.satellites(),
          scenario.first().sites().size(),
          about(estimate.passes()),
          about(estimate.bytes()),
          about(estimate.coreSeconds()),
          about(START + estimate.coreSeconds() / cores));
    }
  }

  /** A whole number with two significant digits, which is all that an estimate has. */
  private static long about(double value) {
    return new BigDecimal(Math.ceil(value), new MathContext(2)).longValue();
  }
}
