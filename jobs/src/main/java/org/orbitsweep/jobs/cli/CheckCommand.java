package org.orbitsweep.jobs.cli;

import java.io.PrintWriter;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.orbitsweep.jobs.feedback.RunEstimate;
import org.orbitsweep.jobs.print.Heading;
import org.orbitsweep.jobs.print.Printer;
import org.orbitsweep.jobs.scenario.Scenario;
import org.orbitsweep.jobs.scenario.ScenarioReader;
import org.orbitsweep.jobs.scenario.files.ScenarioSource;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "check",
    description = "Validates a scenario, and estimates its passes, bytes, time and heap.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class CheckCommand implements Runnable {

  @Spec private CommandSpec spec;
  @Mixin private FormatOption format;

  @Parameters(paramLabel = "SCENARIO", description = "A scenario in YAML or JSON.")
  private String scenarioFile;

  @Override
  public void run() {
    Scenario scenario =
        ScenarioReader.read(ScenarioSource.ofFile(scenarioFile), (designs, first) -> {});
    PrintWriter err = spec.commandLine().getErr();
    scenario.warnings().forEach(warning -> err.println("warning: " + warning));
    scenario.describeRegions().forEach(err::println);
    RunEstimate estimate = RunEstimate.of(scenario, scenarioFile);
    estimate.warnings().forEach(warning -> err.println("warning: " + warning));
    Map<String, @Nullable Long> figures = estimate.figures();
    try (Printer printer = format.printer(figures.keySet().stream().map(Heading::of).toList())) {
      printer.row(figures.values().toArray());
    }
    estimate.sampleNote().ifPresent(err::println);
  }
}
