package org.orbitsweep.engine.analysis;

import java.io.Serializable;
import java.util.List;

/**
 * A stage that several tasks can work on side by side. Each computes a share of type S, and the
 * shares are then joined. The product must not depend on the number of tasks.
 */
public interface DivisibleStage<P extends Serializable, S extends Serializable> extends Stage<P> {

  /** The most tasks that it can keep busy. */
  int mostTasks(Workload workload);

  /** Computes the share of one task, which is numbered from 0. */
  S makeShare(StageContext context, int task, int tasks);

  /**
   * Joins the shares, which are in the order of their tasks. The driver does so, so keep it quick.
   */
  P join(Products inputs, List<S> shares);

  @Override
  default P make(StageContext context) {
    return join(context.inputs(), List.of(makeShare(context, 0, 1)));
  }
}
