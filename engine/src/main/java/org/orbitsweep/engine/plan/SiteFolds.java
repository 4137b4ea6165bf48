package org.orbitsweep.engine.plan;

import java.util.ArrayList;
import java.util.List;
import org.orbitsweep.engine.analysis.FoldedAnalysis;
import org.orbitsweep.engine.analysis.PartialFigures;

/** The folds of all designs over one share of the sites. */
final class SiteFolds {
  /** For each digester, the folds that take its digests. */
  private final List<List<FoldedAnalysis.Fold<Object>>> folds = new ArrayList<>();

  /** The analyses of those folds, in the same arrangement. */
  private final List<List<SearchAnalyses.Bound>> owners;

  @SuppressWarnings("unchecked") // A fold is given only the digests of its own class of analysis.
  SiteFolds(SearchAnalyses analyses) {
    owners = analyses.byDigest();
    for (List<SearchAnalyses.Bound> group : owners) {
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

  /** Tells the figures of the folds' one design what the first so many slabs have shown. */
  void update(PartialFigures figures, int slabs) {
    for (int k = 0; k < folds.size(); k++) {
      for (int j = 0; j < folds.get(k).size(); j++) {
        figures.update(owners.get(k).get(j).analysis(), folds.get(k).get(j), slabs);
      }
    }
  }

  void finish() {
    folds.forEach(sharing -> sharing.forEach(FoldedAnalysis.Fold::finish));
  }
}
