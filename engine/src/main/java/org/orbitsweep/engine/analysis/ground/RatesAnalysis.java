package org.orbitsweep.engine.analysis.ground;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.orbitsweep.engine.analysis.AddedColumns;
import org.orbitsweep.engine.analysis.AnalysisContext;
import org.orbitsweep.engine.analysis.Cost;
import org.orbitsweep.engine.analysis.Stage;
import org.orbitsweep.engine.analysis.StandaloneAnalysis;
import org.orbitsweep.engine.analysis.Workload;
import org.orbitsweep.engine.model.Design;
import org.orbitsweep.engine.table.Figure;
import org.orbitsweep.engine.table.Table;
import org.orbitsweep.engine.table.Unit;

/**
 * Gives the contacts their data, finds the highest rate, and warns of links that never close.
 *
 * @param isInSweep whether a warning is about some designs among many
 */
public record RatesAnalysis(@Nullable ScheduleRules rules, boolean isInSweep)
    implements StandaloneAnalysis {
  public static final Figure PEAK_RATE =
      Figure.of(
              "peak_rate_mbit_s",
              "Highest rate",
              Unit.MEGABITS_PER_SECOND,
              "the highest rate in any contact, or under a `schedule` in any scheduled one. Null if none has a rate")
          .higherIsBetter();

  @Override
  public List<Table<?>> tables() {
    return List.of();
  }

  @Override
  public List<Figure> figures() {
    return List.of(PEAK_RATE);
  }

  @Override
  public List<AddedColumns<?>> addedColumns() {
    return List.of(new RateColumns(rules));
  }

  @Override
  public List<Stage<?>> needs(Design design) {
    return DesignContacts.stages(design, rules);
  }

  @Override
  public Cost cost(Workload workload) {
    return Cost.ofSeconds(2 * UsedContacts.seconds(workload));
  }

  /** Beside the stages, the work is too little to split. */
  @Override
  public int items(Design design) {
    return 1;
  }

  @Override
  public void run(AnalysisContext context, int first, int end) {
    Design design = context.design();
    DesignContacts all = DesignContacts.read(context, rules);
    double peak =
        all.used()
            .mapToDouble(all.data()::peakBitsPerSecond)
            .filter(rate -> !Double.isNaN(rate))
            .max()
            .orElse(Double.NaN);
    context.totals().accept(new WholeFigure(PEAK_RATE, peak / 1e6));
    if (!design.links().isFlat()) {
      new DeadLinks(design, all.contacts(), all.data())
          .warn(isInSweep ? "in some designs, " : "", context.warnings());
    }
    context.progress().accept(1);
  }
}
