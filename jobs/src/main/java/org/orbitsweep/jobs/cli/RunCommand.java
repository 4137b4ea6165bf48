package org.orbitsweep.jobs.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.orbitsweep.jobs.input.BadInput;
import org.orbitsweep.jobs.report.Report;
import org.orbitsweep.jobs.scenario.Scenario;
import org.orbitsweep.jobs.scenario.ScenarioReader;
import org.orbitsweep.jobs.scenario.files.ScenarioSource;
import org.orbitsweep.jobs.spark.BorrowedSpark;
import org.orbitsweep.jobs.spark.HeadStart;
import org.orbitsweep.jobs.spark.ResidentSpark;
import org.orbitsweep.jobs.spark.Run;
import org.orbitsweep.jobs.spark.SparkHost;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "run", description = "Simulates a scenario and writes its tables as Parquet.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class RunCommand implements Callable<Integer> {
  private static final int MOST_PARTITIONS = 1_000_000;

  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "SCENARIO", description = "A scenario in YAML or JSON.")
  private String scenarioFile;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      description = "The folder for the tables.")
  private String out;

  @Option(
      names = "--overwrite",
      description = "Replace an earlier result in DIR. Other files there are kept.")
  private boolean overwrite;

  @Option(
      names = "--resume",
      description = "Finish a run that was cut short, keeping what it had done.")
  private boolean resume;

  @Option(
      names = "--watch",
      description =
          "Write report.html too, and run again whenever the scenario or its files change.")
  private boolean watch;

  @Option(
      names = "--master",
      paramLabel = "URL",
      description = "The Spark master. Default: all cores of this machine.")
  private @Nullable String master;

  @Option(
      names = "--partitions",
      paramLabel = "N",
      description = "How many tasks to split the work into. The rows are the same for any number.")
  private @Nullable Integer partitions;

  @Override
  public Integer call() throws IOException {
    if (partitions != null && (partitions < 1 || partitions > MOST_PARTITIONS)) {
      throw new BadInput(
          "--partitions "
              + partitions
              + " is outside 1.."
              + MOST_PARTITIONS
              + ". Give a number in that range, or leave it out.");
    }
    if (out.isBlank()) {
      throw new BadInput("--out is empty. Name a folder.");
    }
    Run.Options options =
        new Run.Options(out, overwrite, resume, partitions == null ? 0 : partitions);
    return watch ? runAtEachEdit(options) : runOnce(options);
  }

  private int runAtEachEdit(Run.Options options) {
    try (ResidentSpark own = new ResidentSpark(master)) {
      SparkHost host = platformsSpark().orElse(own);
      new WatchLoop(
              scenarioFile, options, host, spec.commandLine().getOut(), spec.commandLine().getErr())
          .watch();
    }
    return 0;
  }

  private int runOnce(Run.Options options) throws IOException {
    PrintWriter err = spec.commandLine().getErr();
    SparkHost host = platformsSpark().orElseGet(() -> new HeadStart(master, Terminal.isLaunched()));
    Scenario scenario =
        ScenarioReader.read(ScenarioSource.ofFile(scenarioFile), host::scenarioIsValid);
    scenario.warnings().forEach(warning -> err.println("warning: " + warning));
    Run run = new Run(scenario, options);
    Optional<Run.Finished> result;
    RunEnding ending = new RunEnding(run, out, err);
    try {
      result = host.execute(run, status -> new ProgressBar(err, Terminal.isInteractive(), status));
    } catch (BadInput refusal) {
      throw refusal;
    } catch (Exception | OutOfMemoryError e) {
      // Spark throws checked exceptions that it does not declare.
      ending.failed(e);
      return 1;
    } finally {
      ending.stopWatching();
    }
    PrintWriter printed = spec.commandLine().getOut();
    if (result.isEmpty()) {
      printed.println(out + " is complete already.");
      return 0;
    }
    RunReport report = new RunReport(result.get(), printed);
    report.lateWarnings().forEach(warning -> err.println("warning: " + warning));
    if ((overwrite || resume) && Report.existsIn(out)) {
      err.println(
          "warning: report.html still shows the earlier result. Renew it with "
              + ReportCommand.lineFor(out));
    }
    report.print(out);
    printed.println("To see it: " + ReportCommand.lineFor(out));
    return 0;
  }

  private Optional<SparkHost> platformsSpark() {
    Optional<BorrowedSpark> platforms =
        Terminal.isLaunched() ? Optional.empty() : BorrowedSpark.active();
    return platforms.map(spark -> spark.requireMaster(master));
  }
}
