package org.orbitsweep.engine.plan;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.orbitsweep.engine.analysis.DesignFigures;
import org.orbitsweep.engine.analysis.Totals;
import org.orbitsweep.engine.analysis.Warnings;
import org.orbitsweep.engine.table.RowSink;

/**
 * Gathers the results of a batch's units. A design that was split is concluded as soon as its last
 * unit is in, so its totals are not kept for longer.
 */
public final class BatchResults {
  private final DesignSource source;
  private final BatchSettings settings;
  private final RowSink sink;
  private final WorkResult sum = new WorkResult();
  private final Map<Integer, Integer> slicesLeft = new HashMap<>();

  /** Takes the sink for the rows that conclusions give. */
  public BatchResults(DesignSource source, WorkPlan plan, RowSink sink) {
    this.source = source;
    this.sink = sink;
    settings = plan.settings();
    plan.units()
        .forEach(
            unit ->
                designsOf(unit).forEach(design -> slicesLeft.merge(design.id(), 1, Integer::sum)));
  }

  private static Stream<Candidate> designsOf(WorkUnit unit) {
    return unit.slices().stream().flatMap(slice -> slice.designs().stream());
  }

  public void add(WorkUnit unit, WorkResult result) {
    sum.add(result);
    designsOf(unit)
        .forEach(
            design -> {
              if (slicesLeft.merge(design.id(), -1, Integer::sum) == 0) {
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

  /** The figures by design, once every unit is in. */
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
