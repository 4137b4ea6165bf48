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
import org.orbitsweep.engine.simd.platform.Platform;
import org.orbitsweep.jobs.Product;
import org.orbitsweep.jobs.commit.Manifest;
import org.orbitsweep.jobs.feedback.ProgressLine;
import org.orbitsweep.jobs.feedback.RunEstimate;
import org.orbitsweep.jobs.feedback.RunFailure;
import org.orbitsweep.jobs.input.BadInput;
import org.orbitsweep.jobs.input.Caller;
import org.orbitsweep.jobs.json.JsonText;
import org.orbitsweep.jobs.report.Report;
import org.orbitsweep.jobs.results.StoredResult;
import org.orbitsweep.jobs.scenario.Designs;
import org.orbitsweep.jobs.scenario.Scenario;
import org.orbitsweep.jobs.scenario.ScenarioReader;
import org.orbitsweep.jobs.scenario.files.ScenarioSource;
import org.orbitsweep.jobs.spark.Cluster;
import org.orbitsweep.jobs.spark.Run;
import org.orbitsweep.jobs.spark.SparkHost;

/**
 * One call from the Python package. The work runs on its own thread, so that Python can show
 * progress and cancel the work. That thread inherits the caller's job group and scheduler pool.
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
  private volatile boolean isFolderTemporary;
  private volatile @Nullable SessionAdvice session;

  /** What to add to the builder of the user's own session, as Python code. */
  private record SessionAdvice(String ifJarIsMissing, String ifVectorApiIsMissing) {}

  /** Relative paths start at Python's working folder, which may differ from the JVM's. */
  public Call(String workingFolder) {
    this.workingFolder = workingFolder;
  }

  public void addTable(String name, byte[] bytes) {
    tables.put(name, bytes);
  }

  /**
   * Says that the run is on the user's own session, and gives the cure for each missing setting.
   */
  public void setSessionAdvice(String ifJarIsMissing, String ifVectorApiIsMissing) {
    session = new SessionAdvice(ifJarIsMissing, ifVectorApiIsMissing);
  }

  /**
   * Says that the result folder is removed if the run fails, so that no message offers to resume.
   */
  public void setFolderIsTemporary() {
    isFolderTemporary = true;
  }

  /** The scenario is a path, or else JSON that may name the tables that were added. */
  public void startCheck(String scenario, boolean isPath) {
    ScenarioSource source = source(scenario, isPath);
    start(
        "The check",
        () -> {
          RunEstimate estimate =
              RunEstimate.of(read(source, (designs, first) -> {}), source.name());
          warnings.addAll(estimate.warnings());
          return estimate.figures();
        });
  }

  /** The value of the call is the manifest, or "" if the run to be resumed is complete already. */
  public void startRun(
      String scenario,
      boolean isPath,
      SparkHost host,
      String out,
      boolean overwrite,
      boolean resume) {
    start(
        "The run",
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
          manifest.ifPresent(made -> made.warnings().forEach(this::addRunWarning));
          if (manifest.isPresent() && (overwrite || resume) && Report.existsIn(out)) {
            warnings.add(
                "report.html still shows the earlier result. Renew it with Result.report().");
          }
          return manifest.map(Manifest::toJson).orElse("");
        });
  }

  /** The value of the call is the page's HTML, or the page's path if {@code writes}. */
  public void startReport(String folder, boolean writes) {
    start(
        "The report",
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

  /**
   * The manifest's advice on the Vector API is for the command line, which Python users never see.
   */
  private void addRunWarning(String warning) {
    SessionAdvice advice = session;
    if (advice != null && warning.contains(Platform.NO_VECTOR_API)) {
      warnings.add(advice.ifVectorApiIsMissing());
    } else if (!warning.equals(Cluster.SUBMIT_ADVICE)) {
      warnings.add(warning);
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

  private void start(String subject, Callable<Object> work) {
    Thread thread =
        new Thread(
            () -> {
              try {
                ending = Map.of("value", work.call());
              } catch (BadInput refusal) {
                ending = Map.of("refusal", refusal.messageFor(Caller.PYTHON));
              } catch (Exception | Error failure) {
                ending = Map.of("failure", describe(subject, failure));
              } finally {
                ended.countDown();
              }
            },
            Product.NAME);
    thread.setDaemon(true);
    thread.start();
  }

  private String describe(String subject, Throwable failure) {
    if (System.getenv("ORBITSWEEP_LOG") != null) {
      failure.printStackTrace(new PrintWriter(System.err, true, StandardCharsets.UTF_8));
    }
    RunFailure described = new RunFailure(failure);
    SessionAdvice advice = session;
    if (advice != null && described.isForLackOfJar()) {
      return advice.ifJarIsMissing();
    }
    Run begun = run;
    boolean isResumable = begun != null && begun.isResumable() && !isFolderTemporary;
    return subject + " " + described.describe(Caller.PYTHON, isResumable);
  }
}
