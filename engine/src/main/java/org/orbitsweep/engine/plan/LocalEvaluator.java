package org.orbitsweep.engine.plan;

import java.io.Serializable;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.orbitsweep.engine.analysis.DesignFigures;
import org.orbitsweep.engine.table.RowSink;

/** Runs batches in the calling thread. */
public final class LocalEvaluator implements Evaluator {
  private final DesignSource source;
  private final RowSink sink;
  private final DoubleConsumer progress;

  /** Takes where to report estimated seconds of work as done. That may throw, to end the batch. */
  public LocalEvaluator(DesignSource source, RowSink sink, DoubleConsumer progress) {
    this.source = source;
    this.sink = sink;
    this.progress = progress;
  }

  @Override
  public Map<Integer, DesignFigures> evaluate(Batch batch) {
    return run(Plan.forOneThread(source, batch)).figures();
  }

  @Override
  public <R extends Serializable> void evaluate(RangeBatch<R> batch, Consumer<R> results) {
    Plan plan = batch.plan(1, 1);
    for (Task task : plan.tasks()) {
      results.accept(
          batch.resultOf(
              new Worker(source, plan.settings(), task, new ProductStore(source), sink, progress)
                  .run()));
    }
  }

  /** Runs a plan that has no shuffled task. */
  public BatchResults run(Plan plan) {
    BatchResults results = new BatchResults(source, plan, sink);
    for (Job job : plan.jobs()) {
      for (Task task : job.tasks()) {
        if (task.isShuffled()) {
          throw new IllegalArgumentException("the design has too many satellites for one thread");
        }
        results.add(
            task,
            new Worker(source, plan.settings(), task, results.products(), sink, progress).run());
      }
      results.products().releaseAfter(job);
    }
    return results;
  }
}
