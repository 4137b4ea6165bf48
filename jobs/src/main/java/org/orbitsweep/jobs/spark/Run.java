package org.orbitsweep.jobs.spark;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.spark.api.java.JavaSparkContext;
import org.orbitsweep.engine.analysis.PlaceTables;
import org.orbitsweep.engine.study.StudyResult;
import org.orbitsweep.engine.study.SummaryTables;
import org.orbitsweep.engine.table.Table;
import org.orbitsweep.jobs.commit.Manifest;
import org.orbitsweep.jobs.commit.Provenance;
import org.orbitsweep.jobs.commit.ResultFolder;
import org.orbitsweep.jobs.parquet.PartFile;
import org.orbitsweep.jobs.scenario.Scenario;

/** One run of a scenario, from taking its folder to the manifest. */
public final class Run {
  /**
   * How to run.
   *
   * @param partitions how many tasks to aim for in each batch, or 0 to choose
   */
  public record Options(String out, boolean overwrite, boolean resume, int partitions) {}

  /** A finished run. */
  public record Finished(Manifest manifest, StudyResult study) {}

  /**
   * How far a run is.
   *
   * @param share the share of the work that is done
   * @param note a few words on what is under way, or ""
   * @param hasUnseenWork whether the share stands still for long parts of the work, so that its
   *     rate does not tell the time left
   */
  public record Status(double share, String note, boolean hasUnseenWork) {}

  /** Shows the status, until it is closed. */
  public interface Display extends AutoCloseable {
    @Override
    void close();
  }

  private final Scenario scenario;
  private final Options options;
  private final Map<String, Double> seconds = new LinkedHashMap<>();
  private volatile boolean isResumable;
  private volatile boolean isCancelled;
  private volatile DoubleSupplier secondsDone = () -> 0;
  private long lap = System.nanoTime();

  public Run(Scenario scenario, Options options) {
    this.scenario = scenario;
    this.options = options;
  }

  /**
   * Runs on a context, and leaves it as it was.
   *
   * @return nothing if the run to be resumed is complete already
   */
  public Optional<Finished> execute(
      JavaSparkContext spark, Function<Supplier<Status>, Display> displays) throws IOException {
    return execute(SparkOnDemand.running(spark), displays);
  }

  Optional<Finished> execute(SparkOnDemand spark, Function<Supplier<Status>, Display> displays)
      throws IOException {
    try (ResultFolder folder = new ResultFolder(options.out(), spark.hadoopConfiguration())) {
      if (!folder.take(Provenance.of(scenario), options.overwrite(), options.resume())) {
        return Optional.empty();
      }
      isResumable = true;
      Finished result;
      try (SparkEvaluator evaluator =
          new SparkEvaluator(
              spark, scenario.designs(), folder.staging(), options, () -> isCancelled)) {
        secondsDone = evaluator.progress()::secondsDone;
        lap("start");
        StudyResult study;
        Display display = displays.apply(evaluator.progress()::status);
        try (display) {
          study = scenario.study().run(evaluator);
        }
        lap("simulate");
        result = commit(study, evaluator, folder, spark.ifRunning().flatMap(Cluster::vectorAdvice));
      }
      isResumable = false;
      return Optional.of(result);
    }
  }

  private Finished commit(
      StudyResult study, SparkEvaluator evaluator, ResultFolder folder, Optional<String> advice)
      throws IOException {
    SummaryTables summary =
        new SummaryTables(
            scenario.space(), scenario.figures(), scenario.goals(), scenario.isFrontOnly(), study);
    evaluator.write(summary.parts());
    PlaceTables.write(scenario.first(), evaluator.sink());
    List<PartFile> files = evaluator.finish();
    lap("summarise");

    List<Table<?>> tables = new ArrayList<>(summary.tables());
    tables.addAll(scenario.tables());
    Map<String, Long> rows = new LinkedHashMap<>();
    tables.forEach(table -> rows.put(table.name(), 0L));
    files.forEach(file -> rows.merge(file.table(), file.rows(), Long::sum));

    Set<String> warnings = new LinkedHashSet<>(scenario.warnings());
    warnings.addAll(scenario.designs().warnings());
    warnings.addAll(evaluator.warnings());
    warnings.addAll(study.warnings());
    advice.ifPresent(warnings::add);
    warnings.addAll(folder.strayFiles(tables));

    Manifest manifest =
        new Manifest(
            scenario,
            study.failures(),
            evaluator.vectorBits(),
            evaluator.execution(),
            List.copyOf(warnings),
            rows,
            seconds);
    folder.commit(tables, files, manifest.toJson());
    return new Finished(manifest, study);
  }

  /**
   * Makes {@link #execute} cancel its Spark job, and no other, and throw a {@link
   * CancellationException}. Any thread may call it. Interrupting the thread that executes does the
   * same.
   */
  public void cancel() {
    isCancelled = true;
  }

  /** Whether the folder holds this run, begun and not finished. */
  public boolean isResumable() {
    return isResumable;
  }

  /** Whether a task has done any work yet. */
  boolean isUnderWay() {
    return secondsDone.getAsDouble() > 0;
  }

  private void lap(String part) {
    long now = System.nanoTime();
    seconds.put(part, Math.round((now - lap) / 1e6) / 1e3);
    lap = now;
  }
}
