package org.orbitsweep.engine.plan;

import java.util.HashMap;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.IntUnaryOperator;
import org.orbitsweep.engine.access.PassBuffer;
import org.orbitsweep.engine.access.PassSearch;
import org.orbitsweep.engine.analysis.SearchScope;
import org.orbitsweep.engine.analysis.SlabPaths;
import org.orbitsweep.engine.earth.Environment;
import org.orbitsweep.engine.propagation.Fleet;
import org.orbitsweep.engine.simd.Kernels;

/** Runs one pass search of a task, and shows each tile's passes to the observers and digesters. */
final class SiteSearch {
  private final SearchScope scope;
  private final PassSearch search;
  private final SlabPaths paths;
  private final PassReaders readers;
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
    scope =
        new SearchScope(
            fleet,
            IntUnaryOperator.identity(),
            first,
            end,
            analyses.tiles(),
            work.sites().index() == 0);
    readers = new PassReaders(analyses, scope, new HashMap<>());
    search =
        new PassSearch(
            scope.fleet(),
            scope.tiles(),
            environment,
            analyses.search().conditions(first, end),
            PassReaders.detailFor(analyses),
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
    readers.finish();
    reportUpTo(slabs);
  }

  /** Goes on to the next tile that has passes, but returns false rather than begin this slab. */
  boolean advanceBefore(int endSlab) {
    while (search.hasNext() && search.nextSlab() < endSlab) {
      PassBuffer found = search.next();
      reportUpTo(search.slab() + (search.tile() + 1.0) / scope.tiles().size());
      if (found.size() > 0) {
        paths.enter(search);
        digests = readers.show(found, search, paths);
        return true;
      }
    }
    return false;
  }

  TileDigests digests() {
    return digests;
  }

  private void reportUpTo(double slabsDone) {
    if (slabsDone > slabsReported) {
      progress.accept((slabsDone - slabsReported) * secondsPerSlab);
      slabsReported = slabsDone;
    }
  }
}
