package org.orbitsweep.engine.plan;

import java.util.ArrayList;
import java.util.List;
import org.orbitsweep.engine.analysis.FoldedAnalysis;

/** The folds of all designs over one share of the sites. */
final class SiteFolds {
  /** For each digester, the folds that take its digests. */
  private final List<List<FoldedAnalysis.Fold<Object>>> folds = new ArrayList<>();

  @SuppressWarnings("unchecked") // A fold is given only the digests of its own class of analysis.
  SiteFolds(SearchAnalyses analyses) {
    for (List<SearchAnalyses.Bound> group : analyses.byDigest()) {
      List<FoldedAnalysis.Fold<Object>> sharing = new ArrayList<>();
      for (SearchAnalyses.Bound bound : group) {
        FoldedAnalysis.Fold<?> fold =
            ((FoldedAnalysis<?>) bound.analysis()).fold(bound.context(), analyses.tiles());
        sharing.add((FoldedAnalysis.Fold<Object>) fold);
      }
      folds.add(sharing);
    }
  }

  /** Takes the digests of all satellites. Slabs must come in order. */
  void add(TileDigests digests) {
    for (int k = 0; k < folds.size(); k++) {
      for (FoldedAnalysis.Fold<Object> fold : folds.get(k)) {
        fold.add(digests.slab(), digests.tile(), digests.digests().get(k));
      }
    }
  }

  void finish() {
    folds.forEach(sharing -> sharing.forEach(FoldedAnalysis.Fold::finish));
  }
}
