package org.orbitsweep.jobs.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.orbitsweep.jobs.feedback.RunFailure;
import org.orbitsweep.jobs.filesystem.Storage;
import org.orbitsweep.jobs.input.BadInput;
import org.orbitsweep.jobs.input.Caller;
import org.orbitsweep.jobs.report.Report;
import org.orbitsweep.jobs.results.StoredResult;
import org.orbitsweep.jobs.scenario.Scenario;
import org.orbitsweep.jobs.scenario.ScenarioReader;
import org.orbitsweep.jobs.scenario.files.Inputs;
import org.orbitsweep.jobs.scenario.files.ScenarioSource;
import org.orbitsweep.jobs.spark.Run;
import org.orbitsweep.jobs.spark.SparkHost;
import org.orbitsweep.jobs.watch.FileWatch;
import org.orbitsweep.jobs.watch.OwnOutput;

/** {@code run --watch}: runs a scenario and writes its report, and does so again at each edit. */
final class WatchLoop {
  private final String scenarioFile;
  private final Run.Options asked;
  private final SparkHost host;
  private final PrintWriter printed;
  private final PrintWriter err;
  private final String out;

  /** Whether a run of this watch has taken the folder. Until then the user's options apply. */
  private boolean ownsFolder;

  private boolean hasResult;

  WatchLoop(
      String scenarioFile,
      Run.Options asked,
      SparkHost host,
      PrintWriter printed,
      PrintWriter err) {
    this.scenarioFile = scenarioFile;
    this.asked = asked;
    this.host = host;
    this.printed = printed;
    this.err = err;
    out = asked.out();
  }

  /**
   * Watches until the JVM ends or the thread is interrupted.
   *
   * @throws BadInput if the scenario cannot be opened at the start, or the folder may not be taken
   */
  void watch() {
    requireScenarioFile();
    try (ExitGuard exit = new ExitGuard()) {
      while (true) {
        try (FileWatch files = FileWatch.start(new OwnOutput(out))) {
          boolean isRenewed = answer(files, exit);
          // The watch outlives the run, and must not keep the run's designs in memory.
          files.onEdit(() -> {});
          if (exit.isUnderWay() || Thread.currentThread().isInterrupted()) {
            return;
          }
          if (!files.isEdited()) {
            say((hasResult && !isRenewed ? out + " keeps the last result. " : "") + prompt(files));
          }
          say("\n" + String.join(", ", files.awaitEdit()) + " changed.");
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void requireScenarioFile() {
    if (!Storage.isUri(scenarioFile)) {
      Path file = Storage.localPath(scenarioFile);
      if (Files.exists(file) && !Files.isRegularFile(file)) {
        throw new BadInput(
            scenarioFile + " is not a plain file, so it cannot be watched. Name a scenario file.");
      }
    }
    new Inputs(scenarioFile).openScenario();
  }

  private String prompt(FileWatch files) {
    int others = files.size() - 1;
    return "Watching "
        + scenarioFile
        + (others > 0 ? " and " + RunReport.count(others, "other file") : "")
        + ". Ctrl-C ends it.";
  }

  /** Reads, runs and reports. Returns whether the folder now holds the result of this reading. */
  private boolean answer(FileWatch files, ExitGuard exit) {
    Scenario scenario;
    try {
      scenario =
          ScenarioReader.read(
              ScenarioSource.ofFile(scenarioFile).observedBy(files), host::scenarioIsValid);
    } catch (RuntimeException | OutOfMemoryError e) {
      explain("Reading " + scenarioFile, e, files, exit);
      return false;
    }
    if (files.isEdited()) {
      return false;
    }
    scenario.warnings().forEach(warning -> say("warning: " + warning));
    Run run =
        new Run(
            scenario, ownsFolder ? new Run.Options(out, true, false, asked.partitions()) : asked);
    files.onEdit(run::cancel);
    Optional<Run.Finished> result;
    RunEnding ending = new RunEnding(run, out, err);
    try {
      result = host.execute(run, status -> new ProgressBar(err, Terminal.isInteractive(), status));
    } catch (Exception | OutOfMemoryError e) {
      // Spark throws checked exceptions that it does not declare.
      ownsFolder |= run.isResumable();
      if (e instanceof BadInput refusal && !ownsFolder) {
        throw refusal;
      }
      explain("The run into " + out, e, files, exit);
      return false;
    } finally {
      ending.stopWatching();
    }
    ownsFolder |= result.isPresent();
    hasResult = true;
    show(result, files, exit);
    return true;
  }

  /** Writes the report before the summary is printed, so a reader of the summary can reload it. */
  private void show(Optional<Run.Finished> result, FileWatch files, ExitGuard exit) {
    Optional<String> page = Optional.empty();
    try {
      page = Optional.of(exit.heldDuring(() -> Report.write(new StoredResult(out))));
    } catch (IOException | RuntimeException | OutOfMemoryError e) {
      explain("The report of " + out, e, files, exit);
    }
    if (result.isPresent()) {
      RunReport report = new RunReport(result.get(), printed);
      report.lateWarnings().forEach(warning -> say("warning: " + warning));
      report.print(out);
    } else {
      printed.println(out + " is complete already.");
    }
    page.ifPresent(file -> printed.println("To see it: open or reload " + file));
    printed.flush();
  }

  /** A failure is not worth a message if an edit or a signal has overtaken the work. */
  private void explain(String work, Throwable failure, FileWatch files, ExitGuard exit) {
    if (files.isEdited() || exit.isUnderWay() || Thread.currentThread().isInterrupted()) {
      return;
    }
    if (failure instanceof BadInput fault) {
      say(fault.messageFor(Caller.COMMAND));
      return;
    }
    if (System.getenv("ORBITSWEEP_LOG") != null) {
      failure.printStackTrace(err);
    }
    say(work + " " + new RunFailure(failure).describe(Caller.COMMAND, false));
  }

  private void say(String line) {
    err.println(line);
    err.flush();
  }
}
