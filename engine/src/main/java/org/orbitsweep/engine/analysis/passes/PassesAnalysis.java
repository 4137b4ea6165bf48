package org.orbitsweep.engine.analysis.passes;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.orbitsweep.engine.access.PassDetail;
import org.orbitsweep.engine.analysis.AnalysisContext;
import org.orbitsweep.engine.analysis.Cost;
import org.orbitsweep.engine.analysis.PassAnalysis;
import org.orbitsweep.engine.analysis.SearchScope;
import org.orbitsweep.engine.analysis.Workload;
import org.orbitsweep.engine.table.Id;
import org.orbitsweep.engine.table.Table;

/**
 * Writes a row for each pass over a site.
 *
 * @param withSensors whether the table has the column {@code sensor_id}
 */
public record PassesAnalysis(boolean withSensors, @Nullable PassAnnotation annotation)
    implements PassAnalysis {
  private Table<PassRows> table() {
    return PassRows.table("passes", Id.SITE, withSensors, annotation);
  }

  @Override
  public List<Table<?>> tables() {
    return List.of(table());
  }

  @Override
  public Cost cost(Workload workload) {
    return PassRows.cost(workload.passes());
  }

  @Override
  public PassDetail detail() {
    return PassDetail.GEOMETRY;
  }

  @Override
  public Optional<Observer> begin(AnalysisContext context, SearchScope scope) {
    PassRows rows =
        new PassRows(
            context,
            context.writer(table()),
            context.design().siteCount(),
            annotation == null
                ? null
                : annotation.annotator(context, scope.firstSatellite(), scope.endSatellite()));
    return Optional.of(rows::write);
  }
}
