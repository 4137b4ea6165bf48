package org.orbitsweep.engine.analysis.coincidence;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.orbitsweep.engine.access.Tile;
import org.orbitsweep.engine.analysis.AnalysisContext;
import org.orbitsweep.engine.analysis.Cost;
import org.orbitsweep.engine.analysis.FigureBound;
import org.orbitsweep.engine.analysis.FoldedAnalysis;
import org.orbitsweep.engine.analysis.SearchScope;
import org.orbitsweep.engine.analysis.Workload;
import org.orbitsweep.engine.earth.Window;
import org.orbitsweep.engine.table.Figure;
import org.orbitsweep.engine.table.Table;

/**
 * Finds the pairs of a pass of one mission and a pass of another over one site, at most some time
 * apart. The missions either share no satellite, or are the same. A mission is then paired with
 * itself: each two passes of different satellites count once, the earlier first.
 *
 * @param first the ids of the satellites of one mission. It is never changed, nor is {@code other}
 * @param withinMicros the longest time from the end of either pass to the start of the other
 * @param writesTable whether each pair gets a row, as well as counting in the figures
 */
public record CoincidenceAnalysis(
    BitSet first, BitSet other, long withinMicros, boolean writesTable)
    implements FoldedAnalysis<PassList> {

  private static final double SECONDS_PER_PASS = 30e-9;
  private static final double SECONDS_PER_COMPARISON = 2e-9;
  private static final double BYTES_PER_SITE = 150;

  /** Lists grow by doubling. */
  private static final double BYTES_PER_RECENT_PASS = 2 * RecentPasses.BYTES_PER_PASS;

  boolean isWithinOneMission() {
    return first.equals(other);
  }

  @Override
  public List<Table<?>> tables() {
    return writesTable ? List.of(CoincidenceFigures.TABLE) : List.of();
  }

  @Override
  public List<Figure> figures() {
    return CoincidenceFigures.OVER_SITES;
  }

  @Override
  public List<Figure> siteFigures() {
    return CoincidenceFigures.OVER_SITES;
  }

  @Override
  public Optional<FigureBound> bound(Figure figure) {
    if (figure.equals(CoincidenceFigures.SHARE)) {
      return Optional.of(FigureBound.ofShare(figure));
    }
    return Optional.of(figure).filter(CoincidenceFigures.COUNT::equals).map(FigureBound::of);
  }

  /** As if every satellite had as many passes, at random times. */
  @Override
  public Cost cost(Workload workload) {
    double perSatellite = workload.geometry().passesPerSite() / workload.satellites();
    double ofFirst = perSatellite * first.cardinality();
    double ofOther = perSatellite * other.cardinality();
    double passes = isWithinOneMission() ? ofFirst : ofFirst + ofOther;
    double pairs = ofFirst * ofOther * workload.sites() / (isWithinOneMission() ? 2 : 1);
    double window = workload.design().window().seconds();
    double duration =
        workload.geometry().secondsInViewPerSite()
            / Math.max(1e-9, workload.geometry().passesPerSite());
    double reach = withinMicros / 1e6 + duration;
    double recentShare = Math.min(1, (reach + Window.SLAB_MICROS / 1e6) / window);
    return Cost.ofSeconds(
            passes * workload.sites() * SECONDS_PER_PASS
                + pairs * recentShare * SECONDS_PER_COMPARISON)
        .plusRows(writesTable ? pairs * Math.min(1, 2 * reach / window) : 0)
        .plusHeapPerSite(BYTES_PER_SITE + passes * recentShare * BYTES_PER_RECENT_PASS);
  }

  @Override
  public Digester<PassList> digester(AnalysisContext context, SearchScope scope) {
    BitSet either = (BitSet) first.clone();
    either.or(other);
    PassList digest = new PassList();
    return passes -> digest.load(passes, either);
  }

  @Override
  public Fold<PassList> fold(AnalysisContext context, List<Tile> tiles) {
    return new CoincidenceFold(this, context, tiles);
  }
}
