package org.orbitsweep.jobs.cli;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import org.orbitsweep.engine.plan.DesignProfile;
import org.orbitsweep.engine.plan.Estimate;
import org.orbitsweep.jobs.input.BadInput;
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
    Scenario scenario = ScenarioReader.read(scenarioFile, (designs, first) -> {});
    scenario
        .warnings()
        .forEach(warning -> spec.commandLine().getErr().println("warning: " + warning));
    List<DesignProfile> typical = scenario.study().typicalDesigns();
    Estimate estimate =
        Estimate.of(scenario.designs(), typical)
            .times((double) scenario.study().size() / typical.size());
    if (estimate.heapBytes() > Runtime.getRuntime().maxMemory()) {
      throw new BadInput(
          scenarioFile
              + ": the run needs about "
              + about(estimate.heapBytes() / (1 << 20))
              + " MB of memory, which does not fit. "
              + HeapAdvice.cure(estimate.heapBytes()));
    }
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
          scenario.study().size() + scenario.impossibleDesigns(),
          scenario.impossibleDesigns(),
          estimate.satellites(),
          scenario.first().siteCount(),
          about(estimate.passes()),
          about(estimate.diskBytes()),
          about(estimate.coreSeconds()),
          about(START + Math.max(estimate.longestSeconds(), estimate.coreSeconds() / cores)));
    }
  }

  /** A whole number with two significant digits, which is all that an estimate has. */
  private static long about(double value) {
    return new BigDecimal(Math.ceil(value), new MathContext(2)).longValue();
  }
}
