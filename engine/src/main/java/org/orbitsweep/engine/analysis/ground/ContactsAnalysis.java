package org.orbitsweep.engine.analysis.ground;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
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
import org.orbitsweep.engine.analysis.StageSearch;
import org.orbitsweep.engine.analysis.StandaloneAnalysis;
import org.orbitsweep.engine.analysis.TilePasses;
import org.orbitsweep.engine.analysis.Workload;
import org.orbitsweep.engine.analysis.ground.contacts.ContactSource;
import org.orbitsweep.engine.analysis.ground.contacts.ContactWalk;
import org.orbitsweep.engine.analysis.ground.contacts.Contacts;
import org.orbitsweep.engine.analysis.ground.contacts.ContactsStage;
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
 * @param pieceMicros a longer contact has a row for each of its pieces. 0 keeps all whole
 * @param added the columns that other outputs add to the table
 */
public record ContactsAnalysis(long pieceMicros, List<AddedColumns<?>> added)
    implements StandaloneAnalysis {
  public static final String TABLE = "contacts";

  public ContactsAnalysis(@Nullable ScheduleRules rules) {
    this(rules == null ? 0 : rules.pieceMicros(), List.of());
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
    return new ContactsAnalysis(pieceMicros, AddedColumns.forTable(TABLE, ofDesign));
  }

  @Override
  public List<Stage<?>> needs(Design design) {
    List<Stage<?>> stages = new ArrayList<>(AddedColumns.needsOf(added, design));
    if (pieceMicros > 0) {
      stages.add(ContactSource.of(design, pieceMicros));
    }
    return stages;
  }

  @Override
  public Cost cost(Workload workload) {
    return PassRows.cost(ContactSource.of(workload.design(), pieceMicros).activeCount(workload))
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
    if (pieceMicros > 0) {
      writePieces(context, rows, first, end);
    } else {
      writeWhole(context, rows, first, end);
    }
  }

  private void writePieces(AnalysisContext context, PassRows rows, int first, int end) {
    Design design = context.design();
    Contacts all = context.products().of(ContactSource.of(design, pieceMicros));
    Contacts pieces =
        all.where(first, end, all.isPossible(design.activeStations(), design.service()));
    new ContactWalk(design.stationSearch(), pieces, first, end, context.shared(), context.kernels())
        .run(new PieceRows(pieces, rows), context.progress());
  }

  private static void writeWhole(AnalysisContext context, PassRows rows, int first, int end) {
    Design design = context.design();
    StageSearch stations = new StageSearch(design.stationSearch());
    List<Tile> tiles = stations.tiles(design.activeStations()::get);
    PassSearch search =
        stations.begin(context.shared(), context.kernels(), first, end, tiles, PassDetail.GEOMETRY);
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
