package org.orbitsweep.jobs;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.apache.spark.SparkContext;
import org.apache.spark.api.java.JavaSparkContext;
import org.orbitsweep.jobs.filesystem.Storage;
import org.orbitsweep.jobs.input.BadInput;
import org.orbitsweep.jobs.input.Caller;
import org.orbitsweep.jobs.results.StoredResult;
import org.orbitsweep.jobs.scenario.Scenario;
import org.orbitsweep.jobs.scenario.ScenarioReader;
import org.orbitsweep.jobs.scenario.files.ScenarioSource;
import org.orbitsweep.jobs.spark.Run;

/**
 * A checked scenario, to be run from Java or Scala on a Spark of the caller's own.
 *
 * <pre>{@code
 * Orbitsweep.Result result = Orbitsweep.ofFile("quickstart.yaml").run(context, "hdfs:///results/a");
 * session.read().parquet(result.pathOf("coverage"));
 * }</pre>
 *
 * <p>The context is neither stopped nor configured, and may have any serializer. Jobs run in the
 * calling thread's job group and scheduler pool. To cancel a run, cancel that group or interrupt
 * the thread.
 */
public final class Orbitsweep {
  /** What to do about a folder that holds something already. */
  public enum IfPresent {
    /** Refuse it. */
    REFUSE,
    /** Replace an earlier result, once the new one is complete. Other files are kept. */
    OVERWRITE,
    /**
     * Finish a run of the same scenario that was cut short, or leave its complete result as it is.
     */
    RESUME
  }

  /**
   * A finished run.
   *
   * @param folder the folder, as it was named
   * @param tables the names of its tables
   * @param warnings what was assumed, dropped or left out
   */
  public record Result(String folder, List<String> tables, List<String> warnings) {
    /**
     * Says where a table is.
     *
     * @param table one of {@link #tables}
     * @return the URI of the folder of its Parquet files
     */
    public String pathOf(String table) {
      if (!tables.contains(table)) {
        throw new IllegalArgumentException(
            folder + " has no table " + table + ". Choose from " + String.join(", ", tables) + ".");
      }
      return Storage.path(folder) + "/" + table;
    }
  }

  private final Scenario scenario;

  private Orbitsweep(ScenarioSource source) {
    try {
      scenario = ScenarioReader.read(source, (designs, first) -> {});
    } catch (BadInput refusal) {
      throw new IllegalArgumentException(refusal.messageFor(Caller.JAVA), refusal);
    }
  }

  /**
   * Reads a scenario, and the files that it names.
   *
   * @param path a file of YAML or JSON, on the driver or at a URI
   * @return the scenario, ready to run
   * @throws IllegalArgumentException with the command's message, if the scenario is refused
   */
  public static Orbitsweep ofFile(String path) {
    return new Orbitsweep(ScenarioSource.ofFile(path));
  }

  /**
   * Reads a scenario whose paths are relative to the working folder.
   *
   * @param text YAML or JSON
   * @return the scenario, ready to run
   * @throws IllegalArgumentException with the command's message, if the scenario is refused
   */
  public static Orbitsweep ofText(String text) {
    return new Orbitsweep(ScenarioSource.ofText(text));
  }

  /**
   * Runs into a new or empty folder.
   *
   * @param context a running Spark, whose executors have this jar
   * @param out a folder that the driver and the executors all reach
   * @return where the tables are
   * @throws IOException if the folder cannot be written
   * @see #run(SparkContext, String, IfPresent)
   */
  public Result run(SparkContext context, String out) throws IOException {
    return run(context, out, IfPresent.REFUSE);
  }

  /**
   * Runs, and waits for the result. A run that fails or is cancelled can be resumed.
   *
   * @param context a running Spark, whose executors have this jar
   * @param out a folder that the driver and the executors all reach
   * @param ifPresent what to do if the folder is not empty
   * @return where the tables are
   * @throws IllegalArgumentException if the folder is refused, in which case nothing was written
   * @throws IOException if the folder cannot be written
   * @throws IllegalStateException with Spark's reason as its cause, if a job fails or its group is
   *     cancelled
   * @throws CancellationException if the thread is interrupted
   */
  public Result run(SparkContext context, String out, IfPresent ifPresent) throws IOException {
    if (out.isBlank()) {
      throw new IllegalArgumentException("out is empty. Name a folder.");
    }
    Run.Options options =
        new Run.Options(out, ifPresent == IfPresent.OVERWRITE, ifPresent == IfPresent.RESUME, 0);
    try {
      List<String> tables;
      List<String> warnings;
      var made =
          new Run(scenario, options).execute(new JavaSparkContext(context), status -> () -> {});
      if (made.isPresent()) {
        tables = List.copyOf(made.get().manifest().rows().keySet());
        warnings = made.get().manifest().warnings();
      } else {
        StoredResult earlier = new StoredResult(out);
        tables = earlier.tables();
        warnings = earlier.manifest().texts("warnings");
      }
      return new Result(out, tables, warnings);
    } catch (BadInput refusal) {
      throw new IllegalArgumentException(refusal.messageFor(Caller.JAVA), refusal);
    } catch (UncheckedIOException e) {
      throw new IOException(e.getMessage(), e);
    }
  }
}
