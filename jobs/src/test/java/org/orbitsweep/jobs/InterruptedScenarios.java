package org.orbitsweep.jobs;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.orbitsweep.engine.analysis.DesignFigures;
import org.orbitsweep.engine.plan.Batch;
import org.orbitsweep.engine.plan.DesignProfile;
import org.orbitsweep.engine.plan.Evaluator;
import org.orbitsweep.engine.plan.RangeBatch;
import org.orbitsweep.engine.study.Forecast;
import org.orbitsweep.engine.study.Study;
import org.orbitsweep.engine.study.StudyResult;
import org.orbitsweep.jobs.scenario.Scenario;
import org.orbitsweep.jobs.spark.Run;

/** Scenarios whose study stops part of the way, for the tests of resuming. */
public final class InterruptedScenarios {
  private InterruptedScenarios() {}

  /**
   * An evaluator that tells of each batch before it starts, and once it is done. Either may throw.
   */
  public static Evaluator watched(
      Evaluator evaluator, Consumer<Batch.Progress> before, Runnable after) {
    return new Evaluator() {
      @Override
      public Map<Integer, DesignFigures> evaluate(Batch batch) {
        before.accept(batch.progress());
        Map<Integer, DesignFigures> figures = evaluator.evaluate(batch);
        after.run();
        return figures;
      }

      @Override
      public <R extends Serializable> void evaluate(RangeBatch<R> batch, Consumer<R> results) {
        before.accept(batch.progress());
        evaluator.evaluate(batch, results);
        after.run();
      }
    };
  }

  /** The same scenario, with its batches {@link #watched}. */
  public static Scenario watched(Scenario whole, Consumer<Batch.Progress> before, Runnable after) {
    Study study =
        new Study() {
          @Override
          public StudyResult run(Evaluator evaluator) {
            return whole.study().run(watched(evaluator, before, after));
          }

          @Override
          public List<DesignProfile> typicalDesigns() {
            return whole.study().typicalDesigns();
          }

          @Override
          public Forecast forecast() {
            return whole.study().forecast();
          }
        };
    return new Scenario(
        whole.designs(),
        whole.space(),
        whole.goals(),
        study,
        whole.first(),
        whole.isFrontOnly(),
        whole.figures(),
        whole.tables(),
        whole.resolved(),
        whole.inputHashes(),
        whole.grids(),
        whole.warnings());
  }

  public static void executeUntilCancelled(Run run) {
    SparkConf conf =
        new SparkConf()
            .setAppName("test")
            .setMaster("local[2]")
            .set("spark.ui.enabled", "false")
            .set("spark.driver.bindAddress", "127.0.0.1")
            .set("spark.driver.host", "127.0.0.1")
            .set("spark.serializer", "org.apache.spark.serializer.KryoSerializer")
            .set("spark.driver.maxResultSize", "64k");
    try (JavaSparkContext spark = new JavaSparkContext(conf)) {
      assertThatThrownBy(() -> run.execute(spark, status -> () -> {}))
          .isInstanceOf(CancellationException.class);
    }
  }
}
