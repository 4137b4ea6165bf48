package org.orbitsweep.engine.plan;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.orbitsweep.engine.access.Tile;
import org.orbitsweep.engine.analysis.Analysis;
import org.orbitsweep.engine.analysis.AnalysisContext;
import org.orbitsweep.engine.analysis.FoldedAnalysis;
import org.orbitsweep.engine.model.SearchSpec;

/**
 * The analyses of all the designs that share one pass search, and the tiles that a task searches.
 */
record SearchAnalyses(
    SearchSpec search, List<DesignRun> runs, List<Bound> analyses, List<Tile> tiles) {
  /** An analysis of one design. */
  record Bound(Analysis analysis, AnalysisContext context) {}

  static Object digestKey(FoldedAnalysis<?> analysis, AnalysisContext context) {
    return List.of(analysis.getClass(), analysis.digestKey(context.design()));
  }

  /** The folded analyses, in groups that share a digester. Every task finds the same groups. */
  List<List<Bound>> byDigest() {
    Map<Object, List<Bound>> groups = new LinkedHashMap<>();
    for (Bound bound : analyses) {
      if (bound.analysis() instanceof FoldedAnalysis<?> folded) {
        groups
            .computeIfAbsent(digestKey(folded, bound.context()), unused -> new ArrayList<>())
            .add(bound);
      }
    }
    return List.copyOf(groups.values());
  }
}
