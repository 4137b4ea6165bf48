package org.orbitsweep.engine.analysis.coincidence;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.orbitsweep.engine.access.Tile;
import org.orbitsweep.engine.analysis.AnalysisContext;
import org.orbitsweep.engine.analysis.FoldedAnalysis;
import org.orbitsweep.engine.earth.Window;
import org.orbitsweep.engine.table.Figure;
import org.orbitsweep.engine.table.RowWriter;

/**
 * Pairs each pass, in the slab in which it starts, with the site's recent passes of the other
 * mission, and then adds it to its own mission's. So each pair is met once, in whatever order a
 * slab's passes come.
 */
final class CoincidenceFold implements FoldedAnalysis.Fold<PassList> {

  /** The state of one site. Within one mission, its two lists are the same. */
  private static final class Site {
    final int id;
    final RecentPasses ofFirst = new RecentPasses();
    final RecentPasses ofOther;
    long count;

    Site(int id, boolean isWithinOneMission) {
      this.id = id;
      ofOther = isWithinOneMission ? ofFirst : new RecentPasses();
    }
  }

  private final CoincidenceAnalysis analysis;
  private final AnalysisContext context;
  private final Window window;
  private final boolean isWithinOneMission;

  /** Null if the pairs are only counted. */
  private final @Nullable RowWriter<CoincidenceFigures.Row> writer;

  /** By tile and by site within the tile. */
  private final Site[][] sites;

  CoincidenceFold(CoincidenceAnalysis analysis, AnalysisContext context, List<Tile> tiles) {
    this.analysis = analysis;
    this.context = context;
    window = context.design().window();
    isWithinOneMission = analysis.isWithinOneMission();
    writer =
        analysis.writesTable() && context.writesTables()
            ? context.writer(CoincidenceFigures.TABLE)
            : null;
    sites = new Site[tiles.size()][];
    for (int k = 0; k < sites.length; k++) {
      Tile tile = tiles.get(k);
      sites[k] = new Site[tile.size()];
      Arrays.setAll(sites[k], site -> new Site(tile.siteId(site), isWithinOneMission));
    }
  }

  @Override
  public void add(int slab, int tile, PassList passes) {
    long slabStart = window.slabStart(slab);
    // The passes that began in earlier slabs have already been paired with one another.
    for (int pass = 0; pass < passes.size(); pass++) {
      if (passes.start(pass) < slabStart) {
        add(slab, sites[tile][passes.site(pass)], passes, pass, false);
      }
    }
    for (int pass = 0; pass < passes.size(); pass++) {
      if (passes.start(pass) >= slabStart) {
        add(slab, sites[tile][passes.site(pass)], passes, pass, true);
      }
    }
  }

  private void add(int slab, Site site, PassList passes, int pass, boolean isNew) {
    long earliestEnd = window.slabStart(slab) - analysis.withinMicros();
    site.ofFirst.enter(slab, earliestEnd);
    site.ofOther.enter(slab, earliestEnd);
    int satellite = passes.satellite(pass);
    long start = passes.start(pass);
    long end = passes.hasEnded(pass) ? passes.end(pass) : RecentPasses.UNDER_WAY;
    boolean isOfFirst = analysis.first().get(satellite);
    if (isNew) {
      pair(site, isOfFirst ? site.ofOther : site.ofFirst, satellite, start, end);
    }
    (isOfFirst ? site.ofFirst : site.ofOther).add(satellite, start, end);
  }

  private void pair(Site site, RecentPasses partners, int satellite, long start, long end) {
    for (int k = 0; k < partners.size(); k++) {
      long apart = partners.apart(k, start, end);
      int partner = partners.satellite(k);
      if (apart <= analysis.withinMicros() && partner != satellite) {
        site.count++;
        if (writer != null) {
          CoincidenceFigures.Row row =
              new CoincidenceFigures.Row(
                  context.design().id(),
                  site.id,
                  satellite,
                  partner,
                  window.utcMicros(start),
                  window.utcMicros(partners.start(k)),
                  Math.max(0, apart) / 1e6);
          writer.add(
              comesFirst(satellite, start, partner, partners.start(k)) ? row : row.swapped());
        }
      }
    }
  }

  private boolean comesFirst(int satellite, long start, int partner, long partnerStart) {
    if (!isWithinOneMission) {
      return analysis.first().get(satellite);
    }
    return start == partnerStart ? satellite < partner : start < partnerStart;
  }

  @Override
  public void bound(Figure figure, int slabs, FoldedAnalysis.SiteBounds sink) {
    boolean isShare = figure.equals(CoincidenceFigures.SHARE);
    double ceiling = isShare ? 1 : Double.POSITIVE_INFINITY;
    for (Site[] tile : sites) {
      for (Site site : tile) {
        double soFar = Math.min(ceiling, (double) site.count);
        sink.add(site.id, soFar, slabs == window.slabs() ? soFar : ceiling, false);
      }
    }
  }

  @Override
  public void finish() {
    CoincidenceFigures totals = new CoincidenceFigures();
    for (Site[] tile : sites) {
      for (Site site : tile) {
        totals.add(site.count, context.design().sites(), site.id);
      }
    }
    context.totals().accept(totals);
  }
}
