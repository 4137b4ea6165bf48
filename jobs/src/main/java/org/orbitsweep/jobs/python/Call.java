package org.orbitsweep.jobs.python;

import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.orbitsweep.engine.plan.Candidate;
import org.orbitsweep.jobs.Product;
import org.orbitsweep.jobs.cli.ProgressLine;
import org.orbitsweep.jobs.cli.RunEnding;
import org.orbitsweep.jobs.cli.RunEstimate;
import org.orbitsweep.jobs.commit.Manifest;
import org.orbitsweep.jobs.input.BadInput;
import org.orbitsweep.jobs.json.JsonText;
import org.orbitsweep.jobs.report.Report;
import org.orbitsweep.jobs.results.StoredResult;
import org.orbitsweep.jobs.scenario.Designs;
import org.orbitsweep.jobs.scenario.Scenario;
import org.orbitsweep.jobs.scenario.ScenarioReader;
import org.orbitsweep.jobs.scenario.files.ScenarioSource;
import org.orbitsweep.jobs.spark.Run;
import org.orbitsweep.jobs.spark.SparkHost;

/**
 * One call from the Python package. It works on a thread of its own, so that Python can show its
 * progress and cancel it. That thread inherits the caller's job group and scheduler pool.
 */
public final class Call {
  private final String workingFolder;
  private final Map<String, byte[]> tables = new LinkedHashMap<>();
  private final Set<String> warnings = Collections.synchronizedSet(new LinkedHashSet<>());
  private final CountDownLatch ended = new CountDownLatch(1);
  private volatile Map<String, Object> ending = Map.of();
  private volatile Supplier<String> progress = () -> ProgressLine.STARTING;
  private volatile @Nullable Run run;
  private volatile boolean isCancelled;

  /** Takes Python's working folder, which the JVM's does not follow. */
  public Call(String workingFolder) {
    this.workingFolder = workingFolder;
  }

  public void addTable(String name, byte[] bytes) {
    tables.put(name, bytes);
  }

  /** The scenario is a path, or else JSON that may name the tables that were added. */
  public void startCheck(String scenario, boolean isPath) {
    ScenarioSource source = source(scenario, isPath);
    start(
        () -> {
          RunEstimate estimate =
              RunEstimate.of(read(source, (designs, first) -> {}), source.name());
          warnings.addAll(estimate.warnings());
          return estimate.figures();
        });
  }

  /** Its value is the manifest, or "" if the run to be resumed is complete already. */
  public void startRun(
      String scenario,
      boolean isPath,
      SparkHost host,
      String out,
      boolean overwrite,
      boolean resume) {
    start(
        () -> {
          Run begun =
              new Run(
                  read(source(scenario, isPath), host::scenarioIsValid),
                  new Run.Options(out, overwrite, resume, 0));
          run = begun;
          if (isCancelled) {
            throw new CancellationException();
          }
          Optional<Manifest> manifest =
              host.execute(begun, this::display).map(Run.Finished::manifest);
          manifest.ifPresent(made -> warnings.addAll(made.warnings()));
          if (manifest.isPresent() && (overwrite || resume) && Report.existsIn(out)) {
            warnings.add(
                "report.html still shows the earlier result. Renew it with Result.report().");
          }
          return manifest.map(Manifest::toJson).orElse("");
        });
  }

  /** Its value is the page, or else the path in the result's folder to which that was written. */
  public void startReport(String folder, boolean writes) {
    start(
        () ->
            writes
                ? Report.write(new StoredResult(folder))
                : Report.htmlOf(new StoredResult(folder)));
  }

  /**
   * Waits for the end, or for some time. Returns JSON with the {@code warnings} and the {@code
   * progress} so far, and at the end one of {@code value}, {@code refusal} and {@code failure}.
   */
  public String poll(long millis) throws InterruptedException {
    boolean hasEnded = ended.await(millis, TimeUnit.MILLISECONDS);
    Map<String, Object> state =
        new LinkedHashMap<>(hasEnded ? ending : Map.of("progress", progress.get()));
    state.put("warnings", List.copyOf(warnings));
    return JsonText.pretty(state);
  }

  public void cancel() {
    isCancelled = true;
    Run begun = run;
    if (begun != null) {
      begun.cancel();
    }
  }

  private ScenarioSource source(String scenario, boolean isPath) {
    return (isPath ? ScenarioSource.ofFile(scenario) : ScenarioSource.ofValues(scenario, tables))
        .from(workingFolder);
  }

  private Scenario read(ScenarioSource source, BiConsumer<Designs, Candidate> whenValid) {
    Scenario scenario = ScenarioReader.read(source, whenValid);
    warnings.addAll(scenario.warnings());
    return scenario;
  }

  private Run.Display display(Supplier<Run.Status> status) {
    ProgressLine line = new ProgressLine(System::nanoTime);
    progress =
        () -> {
          Run.Status now = status.get();
          return (line.now(now) + "  " + now.note()).strip();
        };
    return () -> progress = () -> ProgressLine.FINISHING;
  }

  private void start(Callable<Object> work) {
    Thread thread =
        new Thread(
            () -> {
              try {
                ending = Map.of("value", work.call());
              } catch (BadInput refusal) {
                ending = Map.of("refusal", String.valueOf(refusal.getMessage()));
              } catch (Exception | Error failure) {
                ending = Map.of("failure", describe(failure));
              } finally {
                ended.countDown();
              }
            },
            Product.NAME);
    thread.setDaemon(true);
    thread.start();
  }

  private String describe(Throwable failure) {
    if (System.getenv("ORBITSWEEP_LOG") != null) {
      failure.printStackTrace(new PrintWriter(System.err, true, StandardCharsets.UTF_8));
    }
    Run begun = run;
    return RunEnding.describe(failure, begun != null && begun.isResumable() ? "resume=True" : null);
  }
}
