package org.orbitsweep.engine.analysis.passes;

import java.util.List;
import java.util.Optional;
import org.orbitsweep.engine.access.PassDetail;
import org.orbitsweep.engine.analysis.AddedColumns;
import org.orbitsweep.engine.analysis.Analysis;
import org.orbitsweep.engine.analysis.AnalysisContext;
import org.orbitsweep.engine.analysis.Cost;
import org.orbitsweep.engine.analysis.PassAnalysis;
import org.orbitsweep.engine.analysis.SearchScope;
import org.orbitsweep.engine.analysis.Stage;
import org.orbitsweep.engine.analysis.Workload;
import org.orbitsweep.engine.model.Design;
import org.orbitsweep.engine.table.Id;
import org.orbitsweep.engine.table.Table;

/**
 * Writes a row for each pass over a site.
 *
 * @param withSensors whether the table has the column {@code sensor_id}
 * @param withGeometry whether it has the columns of {@link PeakGeometry}
 * @param added the columns that other outputs add to the table
 */
public record PassesAnalysis(boolean withSensors, boolean withGeometry, List<AddedColumns<?>> added)
    implements PassAnalysis {
  public static final String TABLE = "passes";

  public PassesAnalysis(boolean withSensors) {
    this(withSensors, false, List.of());
  }

  private Table<PassRows> table() {
    Table<PassRows> plain = PassRows.table(TABLE, Id.SITE, withSensors, added);
    return withGeometry ? Table.of(TABLE, plain.columns(), PeakGeometry.COLUMNS) : plain;
  }

  @Override
  public List<Table<?>> tables() {
    return List.of(table());
  }

  @Override
  public Analysis withAddedColumns(List<AddedColumns<?>> ofDesign) {
    return new PassesAnalysis(withSensors, withGeometry, AddedColumns.forTable(TABLE, ofDesign));
  }

  @Override
  public List<Stage<?>> needs(Design design) {
    return AddedColumns.needsOf(added, design);
  }

  @Override
  public Cost cost(Workload workload) {
    double withPeaks = withGeometry ? workload.passes() : 0;
    return PassRows.cost(workload.passes())
        .plus(Cost.ofSeconds(withPeaks * PeakGeometry.SECONDS_PER_ROW))
        .plusDisk(withPeaks * PeakGeometry.BYTES_PER_ROW);
  }

  @Override
  public PassDetail detail() {
    return withGeometry ? PassDetail.PEAK_SIGHT : PassDetail.GEOMETRY;
  }

  @Override
  public Optional<Observer> begin(AnalysisContext context, SearchScope scope) {
    PassRows rows =
        new PassRows(
            context,
            context.writer(table()),
            context.design().siteCount(),
            added,
            scope.firstSatellite(),
            scope.endSatellite());
    if (withGeometry) {
      rows.addPeakGeometry(context);
    }
    return Optional.of(rows::write);
  }
}
