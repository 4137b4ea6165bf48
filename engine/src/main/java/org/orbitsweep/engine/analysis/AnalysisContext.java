package org.orbitsweep.engine.analysis;

import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.orbitsweep.engine.earth.Environment;
import org.orbitsweep.engine.model.Design;
import org.orbitsweep.engine.model.SharedResults;
import org.orbitsweep.engine.propagation.Fleet;
import org.orbitsweep.engine.simd.Kernels;
import org.orbitsweep.engine.table.RowSink;
import org.orbitsweep.engine.table.RowWriter;
import org.orbitsweep.engine.table.Table;

/**
 * What one analysis of one design may use while a task runs it.
 *
 * @param products those of the stages that the analysis has declared as its needs
 * @param writesTables false if only figures are wanted, and the sink drops all rows
 * @param totals takes what the analysis has summed, once, when it has done its work
 * @param progress takes the share of its work that a standalone analysis has done since the last
 *     call. It throws if the task is cancelled
 */
public record AnalysisContext(
    Design design,
    Kernels kernels,
    SharedResults shared,
    Products products,
    RowSink sink,
    boolean writesTables,
    Warnings warnings,
    Consumer<Totals> totals,
    DoubleConsumer progress) {

  public Environment environment() {
    return shared.environment(design, design.window());
  }

  /**
   * A fleet of the satellites in [firstSatellite, endSatellite), failed ones included. Use it for
   * one run through the window only: an integrator that turns back does not reproduce its states to
   * the last bit.
   */
  public Fleet fleet(int firstSatellite, int endSatellite) {
    return new Fleet(
        design.siteSearch().propagation(shared, firstSatellite, endSatellite), kernels);
  }

  public <B> RowWriter<B> writer(Table<B> table) {
    return sink.writer(table);
  }
}
