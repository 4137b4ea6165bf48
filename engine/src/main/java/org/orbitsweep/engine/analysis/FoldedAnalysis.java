package org.orbitsweep.engine.analysis;

import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import org.orbitsweep.engine.access.PassDetail;
import org.orbitsweep.engine.access.Tile;
import org.orbitsweep.engine.model.Design;
import org.orbitsweep.engine.table.Figure;

/**
 * An analysis that keeps statistics for each site, from the passes of all satellites in order of
 * time.
 *
 * <p>It has two steps, so that different tasks can search different satellites. A {@link Digester}
 * reduces the passes over one tile of sites in one slab of time to a {@link Digest}. The digests of
 * all satellites are added up, and a {@link Fold} takes them, slab after slab, into the running
 * statistics of each site.
 */
public non-sealed interface FoldedAnalysis<D extends FoldedAnalysis.Digest<D>> extends Analysis {
  /** What the analysis needs to know of the passes over one tile in one slab. */
  interface Digest<D> extends Serializable {
    /** Adds the digest of other satellites. The result must not depend on their order. */
    void add(D other);
  }

  /** Makes digests. It may reuse one object for them all. */
  interface Digester<D> {
    D digest(TilePasses passes);
  }

  /** Keeps the statistics of the sites of some tiles. */
  interface Fold<D> {
    /** Slabs come in order. A tile without passes in a slab is skipped. */
    void add(int slab, int tile, D digest);

    /** Ends the window: writes the rows, and reports the totals. */
    void finish();

    /**
     * Bounds each site's value of a figure that the analysis {@linkplain FoldedAnalysis#bound
     * declares}, from the first so many slabs. It is not called after {@link #finish}.
     */
    default void bound(Figure figure, int slabs, SiteBounds sink) {
      throw new UnsupportedOperationException("the fold does not bound " + figure.name());
    }
  }

  /** Takes the bounds on the value that a site will have at the window's end. */
  interface SiteBounds {
    /** Takes whether the site is sure to be left out of the figure, for lack of a value. */
    void add(int siteId, double least, double greatest, boolean isLeftOut);
  }

  /** How part of the work bounds a figure, if it is one of this analysis's and can be bounded. */
  default Optional<FigureBound> bound(Figure figure) {
    return Optional.empty();
  }

  /** The part of its cost, in seconds, that designs which share a digester spend only once. */
  default double digestSeconds(Workload workload) {
    return 0;
  }

  /** What its digester reads of each pass. */
  default PassDetail detail(AnalysisContext context) {
    return PassDetail.TIMES;
  }

  /** Designs that share a search also share a digester if this is equal for them. */
  default Object digestKey(Design design) {
    return design.id();
  }

  /**
   * Whether a digester keeps nothing of its satellites from one call to the next. Designs with an
   * equal {@link #digestKey} can then take turns with it, and keep its scratch in the cache.
   */
  default boolean hasReusableDigester() {
    return false;
  }

  Digester<D> digester(AnalysisContext context, SearchScope scope);

  Fold<D> fold(AnalysisContext context, List<Tile> tiles);
}
