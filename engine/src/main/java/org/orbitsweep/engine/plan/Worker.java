package org.orbitsweep.engine.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import org.orbitsweep.engine.access.Sites;
import org.orbitsweep.engine.access.Tile;
import org.orbitsweep.engine.access.Tiling;
import org.orbitsweep.engine.analysis.Analysis;
import org.orbitsweep.engine.analysis.AnalysisContext;
import org.orbitsweep.engine.analysis.StandaloneAnalysis;
import org.orbitsweep.engine.model.Design;
import org.orbitsweep.engine.model.Memo;
import org.orbitsweep.engine.propagation.Fleet;
import org.orbitsweep.engine.simd.Kernels;
import org.orbitsweep.engine.table.RowSink;

/** Does the slices of one task, on one thread. */
public final class Worker {
  private final DesignSource source;
  private final BatchSettings settings;
  private final RowSink sink;
  private final DoubleConsumer progress;
  private final Kernels kernels = Kernels.fastest();
  private final WorkResult result = new WorkResult();
  private final Memo<List<Tile>> tiles = new Memo<>(1);
  private final SharedFleet sharedFleet = new SharedFleet();

  /**
   * Takes where to report estimated seconds of work as done. That may throw, to cancel the task.
   */
  public Worker(
      DesignSource source, BatchSettings settings, RowSink sink, DoubleConsumer progress) {
    this.source = source;
    this.settings = settings;
    this.sink = settings.writesTables() ? sink : RowSink.NONE;
    this.progress = progress;
    result.ran(kernels);
  }

  /** Does a unit that needs no shuffle. */
  public void run(WorkUnit unit) {
    List<WorkSlice> slices = unit.slices();
    for (int k = 0; k < slices.size(); k++) {
      if (slices.get(k) instanceof WorkSlice.Search search) {
        searchAndFold(
            search, nextSearchHasSameOrbits(search, slices.subList(k + 1, slices.size())));
      } else {
        runStandalone((WorkSlice.Standalone) slices.get(k));
      }
    }
  }

  private boolean nextSearchHasSameOrbits(WorkSlice.Search search, List<WorkSlice> later) {
    for (WorkSlice slice : later) {
      if (slice instanceof WorkSlice.Search next) {
        return source
            .orbitsKey(next.designs().get(0))
            .equals(source.orbitsKey(search.designs().get(0)));
      }
    }
    return false;
  }

  private void runStandalone(WorkSlice.Standalone part) {
    DesignRun run = start(part.design());
    StandaloneAnalysis analysis =
        (StandaloneAnalysis) run.designCase().analyses().get(part.analysis());
    analysis.run(context(run, part.analysis(), part.seconds()), part.first(), part.end());
    report(run, part.isWhole());
  }

  private void searchAndFold(WorkSlice.Search slice, boolean nextHasSameOrbits) {
    SliceAnalyses analyses = analyses(slice);
    Fleet fleet = sharedFleet.fleetFor(analyses.anyContext(), slice, nextHasSameOrbits);
    SiteSearch search = new SiteSearch(analyses, slice, fleet, progress);
    SiteFolds folds = new SiteFolds(analyses);
    while (search.advance()) {
      folds.add(search.digests());
    }
    folds.finish();
    analyses.runs().forEach(run -> report(run, slice.siteBlocks() == 1));
  }

  /**
   * Searches a slice of a shuffled unit, as the digests are asked for. Each lasts until the next.
   */
  public Supplier<Optional<TileDigests>> search(WorkSlice.Search slice) {
    SliceAnalyses analyses = analyses(slice);
    Fleet fleet = analyses.anyContext().fleet(slice.firstSatellite(), slice.endSatellite());
    SiteSearch search = new SiteSearch(analyses, slice, fleet, progress);
    return () -> {
      if (search.advance()) {
        return Optional.of(search.digests());
      }
      analyses.runs().forEach(run -> report(run, false));
      return Optional.empty();
    };
  }

  /** Folds the digests of all slices of a shuffled unit, which come sorted by slab and tile. */
  public void fold(WorkSlice.Search anySlice, Supplier<Optional<TileDigests>> sorted) {
    SliceAnalyses analyses = analyses(anySlice);
    SiteFolds folds = new SiteFolds(analyses);
    Optional<TileDigests> next = sorted.get();
    while (next.isPresent()) {
      TileDigests sum = next.get();
      for (next = sorted.get();
          next.isPresent() && next.get().slab() == sum.slab() && next.get().tile() == sum.tile();
          next = sorted.get()) {
        sum.add(next.get());
      }
      folds.add(sum);
    }
    folds.finish();
    analyses.runs().forEach(run -> report(run, false));
  }

  public WorkResult result() {
    return result;
  }

  private DesignRun start(Candidate candidate) {
    return new DesignRun(source.read(candidate), new TreeMap<>());
  }

  private AnalysisContext context(DesignRun run, int analysis, double seconds) {
    return new AnalysisContext(
        run.designCase().design(),
        kernels,
        source.shared(),
        sink,
        settings.writesTables(),
        result.warnings(),
        totals -> run.totals().put(analysis, totals),
        share -> progress.accept(share * seconds));
  }

  private SliceAnalyses analyses(WorkSlice.Search slice) {
    List<DesignRun> runs = slice.designs().stream().map(this::start).toList();
    List<SliceAnalyses.Bound> bound = new ArrayList<>();
    for (DesignRun run : runs) {
      List<Analysis> all = run.designCase().analyses();
      for (int index = 0; index < all.size(); index++) {
        if (settings.writesTables() || !all.get(index).figures().isEmpty()) {
          bound.add(new SliceAnalyses.Bound(all.get(index), context(run, index, 0)));
        }
      }
    }
    return new SliceAnalyses(runs, bound, tiles(runs.get(0).designCase().design(), slice));
  }

  /** The tiles of a slice, which the next slice of a sweep can usually use again. */
  private List<Tile> tiles(Design design, WorkSlice.Search slice) {
    Sites sites = design.sites().sites();
    return tiles.get(
        List.of(sites, design.shape(), design.maskDeg(), slice.siteBlock(), slice.siteBlocks()),
        () ->
            Tiling.inOrderOfPlace(sites, settings.tilesOf(slice.siteBlock(), slice.siteBlocks()))
                .stream()
                .map(ids -> new Tile(sites, ids, design.shape(), design.maskDeg()))
                .toList());
  }

  /** Totals that no other task has a share of become figures here, which are far smaller. */
  private void report(DesignRun run, boolean isWhole) {
    int id = run.designCase().design().id();
    if (isWhole) {
      result.addFigures(
          id, settings.conclude(run.designCase(), run.totals().values(), sink, result.warnings()));
    } else {
      result.addPartial(id, run.totals());
    }
  }
}
