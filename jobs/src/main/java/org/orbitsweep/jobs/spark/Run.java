package org.orbitsweep.jobs.spark;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import org.apache.hadoop.fs.Path;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.util.SerializableConfiguration;
import org.jspecify.annotations.Nullable;
import org.orbitsweep.engine.coverage.Summary;
import org.orbitsweep.engine.earth.World;
import org.orbitsweep.jobs.scenario.Design;
import org.orbitsweep.jobs.scenario.Scenario;
import org.orbitsweep.jobs.tables.Manifest;
import org.orbitsweep.jobs.tables.ResultFolder;
import org.orbitsweep.jobs.tables.Staging;
import org.orbitsweep.jobs.tables.Table;
import org.orbitsweep.jobs.tables.TableWriter;
import org.orbitsweep.jobs.tables.Tables;

/** One run of a scenario, from the plan to the manifest. */
public final class Run {

  /**
   * How to run.
   *
   * @param partitions how many work units to aim for, or 0 to choose
   */
  public record Options(String out, boolean overwrite, @Nullable String master, int partitions) {}

  /** A finished run. */
  public record Result(Manifest manifest, Summary summary) {}

  /** Shows the share of the work that is done, until it is closed. */
  public interface Display extends AutoCloseable {
    @Override
    void close();
  }

  private final Scenario scenario;
  private final Options options;
  private final CompletableFuture<World> world;
  private final Map<String, Double> seconds = new LinkedHashMap<>();
  private long lap = System.nanoTime();

  /** Begins what can be prepared while Spark starts. */
  public Run(Scenario scenario, Options options) {
    this.scenario = scenario;
    this.options = options;
    world = CompletableFuture.supplyAsync(scenario.design()::world);
  }

  /** Starts Spark, runs and stops it. {@code displays} is given the share that is done. */
  public Result execute(Function<DoubleSupplier, Display> displays) throws IOException {
    try (JavaSparkContext spark = Cluster.start(options.master())) {
      return on(spark, displays);
    }
  }

  private Result on(JavaSparkContext spark, Function<DoubleSupplier, Display> displays)
      throws IOException {
    try (ResultFolder folder =
            new ResultFolder(options.out(), options.overwrite(), spark.hadoopConfiguration());
        Progress progress = new Progress(spark.sc())) {
      WorkPlan plan = WorkPlan.of(scenario, options.partitions(), spark.defaultParallelism());
      Path staging = folder.stagingPath();
      Work work =
          new Work(
              scenario.design(),
              world.join(),
              scenario.sites(),
              scenario.outputs(),
              plan,
              staging,
              new SerializableConfiguration(spark.hadoopConfiguration()));
      lap("start");
      double steps = Search.steps(work) + Ephemeris.steps(work);
      Outcome outcome;
      Display display = displays.apply(() -> progress.done() / steps);
      try (display) {
        outcome = Stages.run(spark, work, progress);
      }
      lap("simulate");
      writeOnDriver(new Staging(staging, spark.hadoopConfiguration()), outcome);
      lap("summarise");
      List<Table<?>> tables = Tables.of(scenario.outputs());
      List<String> warnings = warnings(outcome);
      warnings.addAll(folder.strayFiles(tables));
      Manifest manifest =
          new Manifest(
              scenario,
              outcome.vectorBits,
              spark.version(),
              plan.units().size(),
              warnings,
              rows(tables, outcome),
              seconds);
      folder.commit(tables, outcome.files, manifest.toJson());
      return new Result(manifest, outcome.summary);
    }
  }

  private void writeOnDriver(Staging staging, Outcome outcome) {
    Design design = scenario.design();
    try (TableWriter<Tables.SiteRow> sites = staging.writer(Tables.SITES, "driver");
        TableWriter<Tables.SummaryRow> summary = staging.writer(Tables.SUMMARY, "driver")) {
      for (int id = 0; id < scenario.sites().size(); id++) {
        sites.add(new Tables.SiteRow(id, scenario.siteNames().get(id), scenario.sites()));
      }
      summary.add(
          new Tables.SummaryRow(
              design.id(), design.members().size(), scenario.sites().size(), outcome.summary));
      outcome.files.addAll(sites.finish());
      outcome.files.addAll(summary.finish());
    }
  }

  private List<String> warnings(Outcome outcome) {
    List<String> warnings = new ArrayList<>(scenario.warnings());
    warnings.addAll(outcome.warnings);
    if (outcome.ended > 0) {
      warnings.add(
          outcome.ended
              + " of the satellites came down or failed. See status and end_time in the table satellites.");
    }
    if (outcome.late > 0) {
      warnings.add(
          outcome.late
              + " of the satellites cannot be followed back from their epoch to the start, and fly only from where they can.");
    }
    return warnings;
  }

  private static Map<String, Long> rows(List<Table<?>> tables, Outcome outcome) {
    Map<String, Long> rows = new LinkedHashMap<>();
    tables.forEach(table -> rows.put(table.name(), 0L));
    outcome.files.forEach(file -> rows.merge(file.table(), file.rows(), Long::sum));
    return rows;
  }

  private void lap(String part) {
    long now = System.nanoTime();
    seconds.put(part, Math.round((now - lap) / 1e6) / 1e3);
    lap = now;
  }
}
