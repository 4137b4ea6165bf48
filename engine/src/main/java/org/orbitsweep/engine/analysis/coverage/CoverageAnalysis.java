package org.orbitsweep.engine.analysis.coverage;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.orbitsweep.engine.access.PassDetail;
import org.orbitsweep.engine.access.Tile;
import org.orbitsweep.engine.analysis.AnalysisContext;
import org.orbitsweep.engine.analysis.Cost;
import org.orbitsweep.engine.analysis.FigureBound;
import org.orbitsweep.engine.analysis.FoldedAnalysis;
import org.orbitsweep.engine.analysis.SearchScope;
import org.orbitsweep.engine.analysis.Workload;
import org.orbitsweep.engine.model.Design;
import org.orbitsweep.engine.table.Figure;
import org.orbitsweep.engine.table.Table;

/**
 * Follows the number of satellites in view of each site, and measures the site's gaps.
 *
 * @param minSatellites how many satellites must be in view for a site to be covered
 * @param minRevisitMicros the shortest gap that is a revisit, if the scenario states one
 * @param withClouds whether to add the {@link CloudFigures}
 * @param writesTable whether each site gets a row, as well as counting in the figures
 * @param suspectsStations whether to warn that a named site which is never seen may have been meant
 *     as a station
 * @param checksRevisits whether to give the {@link RevisitWarnings}
 */
public record CoverageAnalysis(
    int minSatellites,
    OptionalLong minRevisitMicros,
    boolean withClouds,
    boolean writesTable,
    boolean suspectsStations,
    boolean checksRevisits)
    implements FoldedAnalysis<CoverageDigest> {
  private static final double SECONDS_PER_PASS = 10e-9;

  /** The part of that which goes to listing, sorting and counting the rises and sets. */
  private static final double DIGEST_SECONDS_PER_PASS = 8e-9;

  private static final double SECONDS_PER_SITE = 300e-9;
  private static final double SECONDS_PER_DESIGN = 15e-6;
  private static final double BYTES_PER_SITE = 150;

  // What a site's visits add, where they are followed.
  private static final double VISIT_SECONDS_PER_PASS = 3e-9;
  private static final double VISIT_BYTES_PER_SITE = 80;

  private static final Table<CoverageFigures.CoverageRow> TABLE_WITH_CLOUDS =
      Table.of(CoverageFigures.TABLE.name(), CoverageFigures.TABLE.columns(), CloudFigures.COLUMNS);
  private static final List<Figure> FIGURES_WITH_CLOUDS =
      Stream.concat(CoverageFigures.OVER_SITES.stream(), CloudFigures.ALL.stream()).toList();

  /** Whether each site needs its {@link SiteVisits}. */
  boolean followsVisits() {
    return withClouds || minRevisitMicros.orElse(0) > 0;
  }

  Table<CoverageFigures.CoverageRow> table() {
    return withClouds ? TABLE_WITH_CLOUDS : CoverageFigures.TABLE;
  }

  @Override
  public List<Table<?>> tables() {
    return writesTable ? List.of(table()) : List.of();
  }

  @Override
  public List<Figure> figures() {
    return withClouds ? FIGURES_WITH_CLOUDS : CoverageFigures.OVER_SITES;
  }

  @Override
  public List<Figure> siteFigures() {
    return figures();
  }

  @Override
  public Optional<FigureBound> bound(Figure figure) {
    return CoverageBounds.declared(figure);
  }

  @Override
  public Cost cost(Workload workload) {
    return Cost.ofSeconds(
            SECONDS_PER_DESIGN
                + workload.passes()
                    * (SECONDS_PER_PASS + (followsVisits() ? VISIT_SECONDS_PER_PASS : 0))
                + workload.sites() * SECONDS_PER_SITE)
        .plusRows(writesTable ? workload.sites() : 0)
        .plusHeapPerSite(BYTES_PER_SITE + (followsVisits() ? VISIT_BYTES_PER_SITE : 0));
  }

  /** Failures are counted for each design. */
  @Override
  public double digestSeconds(Workload workload) {
    return workload.design().service().allServe() ? workload.passes() * DIGEST_SECONDS_PER_PASS : 0;
  }

  /**
   * Only the table needs the highest elevation. With failures, a site's highest peak may belong to
   * a failed satellite, so every pass needs its own peak.
   */
  @Override
  public PassDetail detail(AnalysisContext context) {
    if (!writesTable || !context.writesTables()) {
      return PassDetail.TIMES;
    }
    return context.design().service().allServe() ? PassDetail.SITE_PEAKS : PassDetail.PEAKS;
  }

  /** The digest keeps each edge's satellite, so it serves any set of failures and any threshold. */
  @Override
  public Object digestKey(Design design) {
    return CoverageDigest.class;
  }

  @Override
  public boolean hasReusableDigester() {
    return true;
  }

  @Override
  public Digester<CoverageDigest> digester(AnalysisContext context, SearchScope scope) {
    return new CoverageDigest()::load;
  }

  @Override
  public Fold<CoverageDigest> fold(AnalysisContext context, List<Tile> tiles) {
    return new CoverageFold(this, context, tiles);
  }
}
