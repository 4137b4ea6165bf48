package org.orbitsweep.engine.plan;

import java.util.Map;
import org.orbitsweep.engine.analysis.DesignFigures;

/** Runs batches of designs. */
public interface Evaluator {
  /** Writes the designs' rows if the batch asks for that, and returns their figures by id. */
  Map<Integer, DesignFigures> evaluate(Batch batch);
}
