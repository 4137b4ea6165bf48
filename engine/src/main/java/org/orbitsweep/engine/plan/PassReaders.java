package org.orbitsweep.engine.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.orbitsweep.engine.access.PassBuffer;
import org.orbitsweep.engine.access.PassDetail;
import org.orbitsweep.engine.access.PassSearch;
import org.orbitsweep.engine.analysis.AnalysisContext;
import org.orbitsweep.engine.analysis.FoldedAnalysis;
import org.orbitsweep.engine.analysis.PassAnalysis;
import org.orbitsweep.engine.analysis.SatelliteAnalysis;
import org.orbitsweep.engine.analysis.SearchScope;
import org.orbitsweep.engine.analysis.SlabPaths;
import org.orbitsweep.engine.analysis.TilePasses;
import org.orbitsweep.engine.model.Design;

/** The observers and digesters of the designs that have the same passes. */
final class PassReaders {
  private record DesignObserver(Design design, PassAnalysis.Observer observer) {}

  private record DesignDigester(Design design, FoldedAnalysis.Digester<?> digester) {}

  private final SearchScope scope;
  private final List<DesignObserver> observers = new ArrayList<>();
  private final List<DesignDigester> digesters = new ArrayList<>();

  /**
   * Takes the digesters that other readers have made and that can be used again, and adds its own.
   */
  PassReaders(
      SearchAnalyses analyses,
      SearchScope scope,
      Map<Object, FoldedAnalysis.Digester<?>> reusable) {
    this.scope = scope;
    int first = scope.firstSatellite();
    int end = scope.endSatellite();
    for (SearchAnalyses.Bound bound : analyses.analyses()) {
      Design design = bound.context().design();
      if (bound.analysis() instanceof PassAnalysis analysis) {
        analysis
            .begin(bound.context(), scope)
            .ifPresent(observer -> observers.add(new DesignObserver(design, observer)));
      } else if (bound.analysis() instanceof SatelliteAnalysis analysis) {
        observers.add(
            new DesignObserver(
                design,
                new PassesBySatellite(analysis.fold(bound.context(), first, end), first, end)));
      }
    }
    for (List<SearchAnalyses.Bound> group : analyses.byDigest()) {
      AnalysisContext context = group.get(0).context();
      FoldedAnalysis<?> analysis = (FoldedAnalysis<?>) group.get(0).analysis();
      FoldedAnalysis.Digester<?> digester =
          analysis.hasReusableDigester()
              ? reusable.computeIfAbsent(
                  SearchAnalyses.digestKey(analysis, context),
                  key -> analysis.digester(context, scope))
              : analysis.digester(context, scope);
      digesters.add(new DesignDigester(context.design(), digester));
    }
  }

  /** What some analyses read of each pass. */
  static PassDetail detailFor(SearchAnalyses analyses) {
    PassDetail detail = PassDetail.TIMES;
    for (SearchAnalyses.Bound bound : analyses.analyses()) {
      if (bound.analysis() instanceof FoldedAnalysis<?> folded) {
        detail = detail.and(folded.detail(bound.context()));
      } else if (bound.analysis() instanceof PassAnalysis analysis) {
        detail = detail.and(analysis.detail());
      }
    }
    return detail;
  }

  /** Shows them the passes over the tile that a search is at, and returns the digests. */
  TileDigests show(PassBuffer found, PassSearch search, SlabPaths paths) {
    for (DesignObserver each : observers) {
      each.observer().accept(passesOf(each.design(), found, search, paths));
    }
    List<Object> made = new ArrayList<>(digesters.size());
    for (DesignDigester each : digesters) {
      made.add(each.digester().digest(passesOf(each.design(), found, search, paths)));
    }
    return new TileDigests(search.slab(), search.tile(), made);
  }

  void finish() {
    observers.forEach(each -> each.observer().finish());
  }

  private TilePasses passesOf(Design design, PassBuffer found, PassSearch search, SlabPaths paths) {
    return new TilePasses(
        found,
        scope.tiles().get(search.tile()),
        search.tile(),
        search.slab(),
        paths,
        scope.firstSatellite(),
        design);
  }
}
