package org.orbitsweep.engine.analysis.ground;

import java.util.List;
import org.orbitsweep.engine.access.PassBuffer;
import org.orbitsweep.engine.access.PassDetail;
import org.orbitsweep.engine.access.PassSearch;
import org.orbitsweep.engine.access.Tile;
import org.orbitsweep.engine.analysis.AddedColumns;
import org.orbitsweep.engine.analysis.Analysis;
import org.orbitsweep.engine.analysis.AnalysisContext;
import org.orbitsweep.engine.analysis.Cost;
import org.orbitsweep.engine.analysis.SlabPaths;
import org.orbitsweep.engine.analysis.Stage;
import org.orbitsweep.engine.analysis.StandaloneAnalysis;
import org.orbitsweep.engine.analysis.TilePasses;
import org.orbitsweep.engine.analysis.Workload;
import org.orbitsweep.engine.analysis.passes.PassRows;
import org.orbitsweep.engine.model.Design;
import org.orbitsweep.engine.table.Id;
import org.orbitsweep.engine.table.Table;

/**
 * Writes a row for each contact. Its items are the satellites.
 *
 * <p>It searches for the contacts' peaks and azimuths as it writes them. In the product of {@link
 * ContactsStage}, which is held for the whole window, those would more than treble the memory.
 *
 * @param added the columns that other outputs add to the table
 */
public record ContactsAnalysis(List<AddedColumns<?>> added) implements StandaloneAnalysis {
  public static final String TABLE = "contacts";

  public ContactsAnalysis() {
    this(List.of());
  }

  private Table<PassRows> table() {
    return PassRows.table(TABLE, Id.STATION, false, added);
  }

  @Override
  public List<Table<?>> tables() {
    return List.of(table());
  }

  @Override
  public Analysis withAddedColumns(List<AddedColumns<?>> ofDesign) {
    return new ContactsAnalysis(AddedColumns.forTable(TABLE, ofDesign));
  }

  @Override
  public List<Stage<?>> needs(Design design) {
    return AddedColumns.needsOf(added, design);
  }

  @Override
  public Cost cost(Workload workload) {
    return PassRows.cost(workload.activeContacts())
        .plus(Cost.ofSeconds(ContactsStage.seconds(workload)));
  }

  @Override
  public int items(Design design) {
    return design.constellation().size();
  }

  @Override
  public void run(AnalysisContext context, int first, int end) {
    Design design = context.design();
    PassRows rows =
        new PassRows(context, context.writer(table()), design.stationCount(), added, first, end);
    ContactsStage stage = ContactsStage.of(design);
    List<Tile> tiles = stage.tiles(design.activeStations()::get);
    PassSearch search =
        stage.begin(context.shared(), context.kernels(), first, end, tiles, PassDetail.GEOMETRY);
    SlabPaths paths = new SlabPaths(end - first);
    while (search.hasNext()) {
      PassBuffer found = search.next();
      paths.enter(search);
      rows.write(
          new TilePasses(
              found, tiles.get(search.tile()), search.tile(), search.slab(), paths, first, design));
      context.progress().accept(1.0 / tiles.size() / design.window().slabs());
    }
  }
}
