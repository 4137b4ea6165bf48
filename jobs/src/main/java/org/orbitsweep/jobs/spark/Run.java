package org.orbitsweep.jobs.spark;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaSparkContext;
import org.orbitsweep.engine.model.SiteCatalogue;
import org.orbitsweep.jobs.plan.WorkPlan;
import org.orbitsweep.jobs.plan.WorkUnit;
import org.orbitsweep.jobs.scenario.CoverageFigures;
import org.orbitsweep.jobs.scenario.Scenario;
import org.orbitsweep.jobs.tables.EnsembleTables;
import org.orbitsweep.jobs.tables.Manifest;
import org.orbitsweep.jobs.tables.Provenance;
import org.orbitsweep.jobs.tables.ResultFolder;
import org.orbitsweep.jobs.tables.SiteTables;
import org.orbitsweep.jobs.tables.Staging;
import org.orbitsweep.jobs.tables.SummaryTable;
import org.orbitsweep.jobs.tables.Table;
import org.orbitsweep.jobs.tables.TableWriter;
import org.orbitsweep.jobs.tables.Tables;

/** One run of a scenario, from the plan to the manifest. */
public final class Run {
  private static final String PLAN = "plan";

  /**
   * How to run.
   *
   * @param partitions how many work units to aim for, or 0 to choose
   */
  public record Options(String out, boolean overwrite, boolean resume, int partitions) {}

  /** A finished run. */
  public record Result(Manifest manifest, SummaryTable summary) {}

  /** Shows the share of the work that is done, until it is closed. */
  public interface Display extends AutoCloseable {
    @Override
    void close();
  }

  private final Scenario scenario;
  private final Options options;
  private final HeadStart headStart;
  private final TaskResult outcome = new TaskResult();
  private final Map<String, Double> seconds = new LinkedHashMap<>();
  private volatile boolean resumable;
  private long lap = System.nanoTime();

  public Run(Scenario scenario, Options options, HeadStart headStart) {
    this.headStart = headStart;
    this.scenario = scenario;
    this.options = options;
  }

  /**
   * Starts Spark, runs and stops it. {@code displays} is given the share that is done.
   *
   * @return nothing if the run to be resumed is complete already
   */
  public Optional<Result> execute(Function<DoubleSupplier, Display> displays) throws IOException {
    try (JavaSparkContext spark = headStart.spark(scenario);
        ResultFolder folder = new ResultFolder(options.out(), spark.hadoopConfiguration())) {
      if (!folder.take(Provenance.of(scenario), options.overwrite(), options.resume())) {
        return Optional.empty();
      }
      resumable = true;
      WorkPlan plan = plan(folder.staging(), spark);
      List<WorkUnit> left = resume(plan, folder.staging());
      lap("start");
      simulate(spark, plan, left, folder.staging(), displays);
      lap("simulate");
      SummaryTable summary = summarise(folder.staging());
      lap("summarise");
      List<Table<?>> tables = Tables.of(scenario, summary);
      List<String> warnings = warnings();
      Cluster.vectorAdvice(spark).ifPresent(warnings::add);
      warnings.addAll(folder.strayFiles(tables));
      Manifest.Execution execution =
          new Manifest.Execution(
              spark.version(), plan.partitions(), plan.units().size() - left.size());
      Manifest manifest =
          new Manifest(scenario, outcome.vectorBits, execution, warnings, rows(tables), seconds);
      folder.commit(tables, outcome.files, manifest.toJson());
      resumable = false;
      return Optional.of(new Result(manifest, summary));
    }
  }

  /** Whether the folder holds this run, begun and not finished. */
  public boolean isResumable() {
    return resumable;
  }

  /** A resumed run keeps the plan that it began with, whatever its cores are now. */
  private WorkPlan plan(Staging staging, JavaSparkContext spark) throws IOException {
    Optional<WorkPlan> begun = staging.readCheckpoint(PLAN, WorkPlan.class);
    if (begun.isPresent()) {
      return begun.get();
    }
    WorkPlan plan = WorkPlan.of(scenario, options.partitions(), Cluster.cores(spark));
    staging.writeCheckpoint(PLAN, plan);
    return plan;
  }

  /** Takes in what earlier runs have finished, and returns the units that are left. */
  private List<WorkUnit> resume(WorkPlan plan, Staging staging) throws IOException {
    List<WorkUnit> left = new ArrayList<>();
    for (WorkUnit unit : plan.units()) {
      Optional<TaskResult> done =
          options.resume()
              ? staging.readCheckpoint(TaskResult.noteOf(unit), TaskResult.class)
              : Optional.empty();
      if (done.isPresent() && staging.holds(done.get().files)) {
        outcome.add(done.get());
      } else {
        left.add(unit);
      }
    }
    staging.keepOnly(outcome.files);
    return left;
  }

  private void simulate(
      JavaSparkContext spark,
      WorkPlan plan,
      List<WorkUnit> units,
      Staging staging,
      Function<DoubleSupplier, Display> displays) {
    Work work = new Work(scenario.designs(), plan, scenario.hasSensors());
    SparkAttempt.Destination destination =
        SparkAttempt.Destination.of(staging, spark.hadoopConfiguration());
    double total = units.stream().mapToDouble(WorkUnit::seconds).sum();
    try (Progress progress = new Progress(spark.sc())) {
      headStart.endWhen(() -> progress.done() > 0);
      Display display = displays.apply(() -> progress.done() / total);
      try (display) {
        Stages.run(spark, work, units, destination, progress).forEach(outcome::add);
      }
    }
  }

  private SummaryTable summarise(Staging staging) {
    outcome.partial.forEach(
        (id, sum) -> outcome.figures.put(id, CoverageFigures.of(scenario.designs().get(id), sum)));
    List<EnsembleTables.BandRow> bands = new ArrayList<>();
    outcome.partialEnsembles.forEach(
        (id, sum) ->
            outcome.figures.put(id, Ensembles.finish(scenario.designs().get(id), sum, bands::add)));
    write(staging, EnsembleTables.BANDS, bands.stream());
    SummaryTable summary = new SummaryTable(scenario, outcome.figures);
    write(staging, summary.table(), summary.rows().stream());
    SiteCatalogue ground = scenario.first().ground();
    write(
        staging,
        SiteTables.SITES,
        IntStream.range(0, ground.sites().size())
            .mapToObj(id -> new SiteTables.SiteRow(id, ground.names().get(id), ground.sites())));
    return summary;
  }

  private <R> void write(Staging staging, Table<R> table, Stream<R> rows) {
    try (TableWriter<R> writer = staging.writer(table, "driver")) {
      rows.forEach(writer::add);
      outcome.files.addAll(writer.finish());
    }
  }

  private List<String> warnings() {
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

  private Map<String, Long> rows(List<Table<?>> tables) {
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
