package org.orbitsweep.engine.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;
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
import org.orbitsweep.engine.earth.Environment;
import org.orbitsweep.engine.model.Design;
import org.orbitsweep.engine.propagation.Fleet;
import org.orbitsweep.engine.simd.Kernels;

/** Runs one pass search of a task, and shows each tile's passes to the observers and digesters. */
final class SiteSearch {
  private record DesignObserver(Design design, PassAnalysis.Observer observer) {}

  private record DesignDigester(Design design, FoldedAnalysis.Digester<?> digester) {}

  private final SearchScope scope;
  private final PassSearch search;
  private final SlabPaths paths;
  private final List<DesignObserver> observers = new ArrayList<>();
  private final List<DesignDigester> digesters = new ArrayList<>();
  private final DoubleConsumer progress;
  private final double secondsPerSlab;
  private final int slabs;
  private double slabsReported;
  private TileDigests digests = new TileDigests(0, 0, List.of());

  SiteSearch(
      SearchAnalyses analyses,
      Work.Search work,
      Fleet fleet,
      Environment environment,
      Kernels kernels,
      DoubleConsumer progress) {
    this.progress = progress;
    int first = work.firstSatellite();
    int end = work.endSatellite();
    scope = new SearchScope(fleet, first, end, analyses.tiles(), work.sites().index() == 0);
    PassDetail detail = PassDetail.TIMES;
    for (SearchAnalyses.Bound bound : analyses.analyses()) {
      if (bound.analysis() instanceof FoldedAnalysis<?> folded) {
        detail = detail.and(folded.detail(bound.context()));
      } else if (bound.analysis() instanceof PassAnalysis analysis) {
        detail = detail.and(analysis.detail());
        analysis
            .begin(bound.context(), scope)
            .ifPresent(
                observer -> observers.add(new DesignObserver(bound.context().design(), observer)));
      } else if (bound.analysis() instanceof SatelliteAnalysis analysis) {
        observers.add(
            new DesignObserver(
                bound.context().design(),
                new PassesBySatellite(analysis.fold(bound.context(), first, end), first, end)));
      }
    }
    for (List<SearchAnalyses.Bound> group : analyses.byDigest()) {
      AnalysisContext context = group.get(0).context();
      digesters.add(
          new DesignDigester(
              context.design(),
              ((FoldedAnalysis<?>) group.get(0).analysis()).digester(context, scope)));
    }
    search =
        new PassSearch(
            scope.fleet(),
            scope.tiles(),
            environment,
            analyses.search().conditions(first, end),
            detail,
            kernels);
    paths = new SlabPaths(end - first);
    slabs = environment.window().slabs();
    secondsPerSlab = work.seconds() / slabs;
  }

  /**
   * Goes on to the next tile that has passes. At the window's end it finishes, and returns false.
   */
  boolean advance() {
    if (advanceBefore(slabs)) {
      return true;
    }
    finish();
    return false;
  }

  /** Ends a search that {@link #advanceBefore} has taken to the window's end. */
  void finish() {
    observers.forEach(each -> each.observer().finish());
    reportUpTo(slabs);
  }

  /** Goes on to the next tile that has passes, but returns false rather than begin this slab. */
  boolean advanceBefore(int endSlab) {
    while (search.hasNext() && search.nextSlab() < endSlab) {
      PassBuffer found = search.next();
      reportUpTo(search.slab() + (search.tile() + 1.0) / scope.tiles().size());
      if (found.size() > 0) {
        show(found);
        return true;
      }
    }
    return false;
  }

  TileDigests digests() {
    return digests;
  }

  private void show(PassBuffer found) {
    paths.enter(search);
    for (DesignObserver each : observers) {
      each.observer().accept(passesOf(each.design(), found));
    }
    List<Object> made = new ArrayList<>(digesters.size());
    for (DesignDigester each : digesters) {
      made.add(each.digester().digest(passesOf(each.design(), found)));
    }
    digests = new TileDigests(search.slab(), search.tile(), made);
  }

  private TilePasses passesOf(Design design, PassBuffer found) {
    return new TilePasses(
        found,
        scope.tiles().get(search.tile()),
        search.tile(),
        search.slab(),
        paths,
        scope.firstSatellite(),
        design);
  }

  private void reportUpTo(double slabsDone) {
    if (slabsDone > slabsReported) {
      progress.accept((slabsDone - slabsReported) * secondsPerSlab);
      slabsReported = slabsDone;
    }
  }
}
