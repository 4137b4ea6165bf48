package org.orbitsweep.jobs.spark;

import java.io.IOException;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.spark.api.java.JavaSparkContext;
import org.jspecify.annotations.Nullable;
import org.orbitsweep.engine.plan.Candidate;
import org.orbitsweep.engine.plan.DesignSource;
import org.orbitsweep.jobs.input.BadInput;

/** A Spark that someone else has started, and that is neither stopped nor configured. */
public record BorrowedSpark(JavaSparkContext spark) implements SparkHost {
  /** The Spark that a platform or a notebook has running in this JVM. */
  public static Optional<BorrowedSpark> active() {
    return Cluster.active().map(BorrowedSpark::new);
  }

  /** Takes the master that the user named, if any. */
  public SparkHost requireMaster(@Nullable String master) {
    if (master != null && !master.equals(spark.master())) {
      throw new BadInput(
          "--master "
              + master
              + " cannot be used, since Spark is running here already, on "
              + spark.master()
              + ". Leave it out.");
    }
    return this;
  }

  @Override
  public void scenarioIsValid(DesignSource designs, Candidate first) {
    // It is running already.
  }

  @Override
  public Optional<Run.Finished> execute(
      Run run, Function<Supplier<Run.Status>, Run.Display> displays) throws IOException {
    return run.execute(spark, displays);
  }
}
