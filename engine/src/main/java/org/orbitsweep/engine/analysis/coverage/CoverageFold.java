package org.orbitsweep.engine.analysis.coverage;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.orbitsweep.engine.access.Tile;
import org.orbitsweep.engine.analysis.AnalysisContext;
import org.orbitsweep.engine.analysis.FoldedAnalysis;
import org.orbitsweep.engine.earth.Window;
import org.orbitsweep.engine.model.Design;
import org.orbitsweep.engine.statistics.DurationHistogram;
import org.orbitsweep.engine.table.Figure;
import org.orbitsweep.engine.table.RowSink;
import org.orbitsweep.engine.table.RowWriter;

/** Accumulates the coverage of some tiles' sites, and reports it at the window's end. */
final class CoverageFold implements FoldedAnalysis.Fold<CoverageDigest> {
  /** A list with more named sites than this is taken for targets, and not for a ground network. */
  private static final int FEW_NAMED_SITES = 50;

  private static final String STATION_HINT =
      "No satellite ever sees %s. Sensors and limits on the Sun apply to every site. If these are"
          + " ground stations, list them under stations, where only their own mask and horizon apply.";

  private final CoverageAnalysis analysis;
  private final AnalysisContext context;
  private final Design design;
  private final BitSet neverServing;
  private final List<Tile> tiles;
  private final SiteCoverage[][] coverage;
  private final PendingRevisits pending;
  private final CoverageFigures totals;

  CoverageFold(CoverageAnalysis analysis, AnalysisContext context, List<Tile> tiles) {
    this.analysis = analysis;
    this.context = context;
    this.tiles = tiles;
    design = context.design();
    neverServing = design.service().neverServingIds();
    totals = new CoverageFigures(analysis);
    coverage = tiles.stream().map(this::emptyCoverage).toArray(SiteCoverage[][]::new);
    pending = new PendingRevisits(coverage);
  }

  private SiteCoverage[] emptyCoverage(Tile tile) {
    SiteCoverage[] sites = new SiteCoverage[tile.size()];
    for (int site = 0; site < sites.length; site++) {
      int id = tile.siteId(site);
      DurationHistogram revisits = totals.revisitsOf(design.sites().groupOfSite()[id]);
      SiteVisits visits =
          analysis.followsVisits()
              ? new SiteVisits(
                  analysis.minRevisitMicros().orElse(0), design.sites().clearProbability(id))
              : null;
      sites[site] = new SiteCoverage(revisits, design.sites().sites().weight()[id], visits);
    }
    return sites;
  }

  @Override
  public void add(int slab, int tile, CoverageDigest digest) {
    SlabProfile profile = digest.profileWithout(neverServing);
    int revisits =
        SiteCoverage.addSlab(
            coverage[tile], profile, design.window().slabStart(slab), analysis.minSatellites());
    pending.add(tile, profile.covered, revisits);
  }

  @Override
  public void bound(Figure figure, int slabs, FoldedAnalysis.SiteBounds sink) {
    CoverageBounds bounds = CoverageBounds.of(figure);
    Window window = design.window();
    CoverageBounds.Elapsed elapsed =
        new CoverageBounds.Elapsed(window.slabEnd(slabs - 1), window.micros());
    for (int tile = 0; tile < tiles.size(); tile++) {
      for (int site = 0; site < coverage[tile].length; site++) {
        bounds.bound(tiles.get(tile).siteId(site), coverage[tile][site], elapsed, sink);
      }
    }
  }

  @Override
  public void finish() {
    pending.flush();
    RowSink sink = analysis.writesTable() ? context.sink() : RowSink.NONE;
    RowWriter<CoverageFigures.CoverageRow> writer = sink.writer(analysis.table());
    boolean hints = analysis.suspectsStations() && hasFewNamedSites();
    for (int tile = 0; tile < tiles.size(); tile++) {
      for (int site = 0; site < coverage[tile].length; site++) {
        int id = tiles.get(tile).siteId(site);
        SiteCoverage covered = coverage[tile][site];
        covered.finish(design.window());
        totals.add(covered, design.sites(), id);
        writer.add(new CoverageFigures.CoverageRow(design.id(), id, covered));
        if (hints && covered.passCount() == 0 && hasOwnName(id)) {
          context.warnings().name(STATION_HINT, design.sites().names().get(id));
        }
      }
    }
    context.totals().accept(totals);
  }

  private boolean hasFewNamedSites() {
    return IntStream.range(0, design.siteCount()).filter(this::hasOwnName).count()
        <= FEW_NAMED_SITES;
  }

  /** Whether a site has a name of its own. The points of a named grid all share the grid's name. */
  private boolean hasOwnName(int id) {
    List<String> names = design.sites().names();
    String name = names.get(id);
    return !name.isEmpty()
        && (id == 0 || !names.get(id - 1).equals(name))
        && (id + 1 == names.size() || !names.get(id + 1).equals(name));
  }
}
