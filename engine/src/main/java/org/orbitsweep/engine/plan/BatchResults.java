package org.orbitsweep.engine.plan;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.orbitsweep.engine.analysis.DesignFigures;
import org.orbitsweep.engine.analysis.Totals;
import org.orbitsweep.engine.analysis.Warnings;
import org.orbitsweep.engine.table.RowSink;

/**
 * Gathers the results of a batch's tasks. A design that was split is concluded as soon as its last
 * task is in, so its totals are not kept for longer.
 */
public final class BatchResults {
  private final DesignSource source;
  private final BatchSettings settings;
  private final RowSink sink;
  private final WorkResult sum = new WorkResult();
  private final ProductStore products;

  /** By design, how many pieces of work on it are still to come. */
  private final Map<Integer, Integer> workLeft = new HashMap<>();

  /** Takes the sink for the rows that conclusions give. */
  public BatchResults(DesignSource source, Plan plan, RowSink sink) {
    this.source = source;
    this.sink = sink;
    settings = plan.settings();
    products = new ProductStore(source);
    plan.tasks()
        .forEach(
            task ->
                designsOf(task).forEach(design -> workLeft.merge(design.id(), 1, Integer::sum)));
  }

  private static Stream<Candidate> designsOf(Task task) {
    return task.work().stream().flatMap(work -> work.designs().stream());
  }

  public void add(Task task, WorkResult result) {
    products.add(task, result.made);
    sum.add(result);
    designsOf(task)
        .forEach(
            design -> {
              if (workLeft.merge(design.id(), -1, Integer::sum) == 0) {
                conclude(design);
              }
            });
  }

  private void conclude(Candidate design) {
    Map<Integer, Totals> totals = sum.partial.remove(design.id());
    if (totals != null && !totals.isEmpty()) {
      sum.addFigures(
          design.id(),
          settings.conclude(source.read(design), totals.values(), sink, sum.warnings()));
    }
  }

  public ProductStore products() {
    return products;
  }

  /** The figures by design, once every task is in. */
  public Map<Integer, DesignFigures> figures() {
    return sum.figures;
  }

  public Warnings warnings() {
    return sum.warnings();
  }

  public int vectorBits() {
    return sum.vectorBits();
  }
}
