package org.orbitsweep.engine.plan;

import java.util.Map;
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
    return run(WorkPlan.of(source, batch, 1, 1));
  }

  /** Runs a plan that has no shuffled unit. */
  public Map<Integer, DesignFigures> run(WorkPlan plan) {
    BatchResults results = new BatchResults(source, plan, sink);
    for (WorkUnit unit : plan.units()) {
      if (unit.isShuffled()) {
        throw new IllegalArgumentException("the design has too many satellites for one thread");
      }
      Worker worker = new Worker(source, plan.settings(), sink, progress);
      worker.run(unit);
      results.add(unit, worker.result());
    }
    return results.figures();
  }
}
