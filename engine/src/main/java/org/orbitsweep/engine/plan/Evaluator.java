package org.orbitsweep.engine.plan;

import java.io.Serializable;
import java.util.Map;
import java.util.function.Consumer;
import org.orbitsweep.engine.analysis.DesignFigures;

/** Runs batches of designs. */
public interface Evaluator {
  /** Writes the designs' rows if the batch asks for that, and returns their figures by id. */
  Map<Integer, DesignFigures> evaluate(Batch batch);

  /** Passes on each task's result as it comes, in any order and on the calling thread. */
  <R extends Serializable> void evaluate(RangeBatch<R> batch, Consumer<R> results);
}
