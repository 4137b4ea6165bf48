package org.orbitsweep.engine.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import org.orbitsweep.engine.access.Sites;
import org.orbitsweep.engine.access.Tile;
import org.orbitsweep.engine.access.Tiling;
import org.orbitsweep.engine.analysis.Analysis;
import org.orbitsweep.engine.analysis.AnalysisContext;
import org.orbitsweep.engine.analysis.DesignCase;
import org.orbitsweep.engine.analysis.DivisibleStage;
import org.orbitsweep.engine.analysis.PassAnalysis;
import org.orbitsweep.engine.analysis.Stage;
import org.orbitsweep.engine.analysis.StageContext;
import org.orbitsweep.engine.analysis.StandaloneAnalysis;
import org.orbitsweep.engine.model.Memo;
import org.orbitsweep.engine.model.SearchSpec;
import org.orbitsweep.engine.propagation.PropagationSpec;
import org.orbitsweep.engine.simd.Kernels;
import org.orbitsweep.engine.table.RowSink;

/** Does the work of one task, on one thread. */
public final class Worker {
  private final DesignSource source;
  private final BatchSettings settings;
  private final Task task;
  private final RowSink sink;
  private final DoubleConsumer progress;
  private final Kernels kernels = Kernels.fastest();
  private final WorkResult result = new WorkResult();
  private final TaskProducts products;
  private final Memo<List<Tile>> tiles = new Memo<>(1);
  private final SharedFleet sharedFleet = new SharedFleet(kernels);

  /**
   * Takes where to report estimated seconds of work as done. That may throw, to cancel the task.
   */
  public Worker(
      DesignSource source,
      BatchSettings settings,
      Task task,
      SharedProducts shared,
      RowSink sink,
      DoubleConsumer progress) {
    this.source = source;
    this.settings = settings;
    this.task = task;
    this.sink = settings.writesTables() ? sink : RowSink.NONE;
    this.progress = progress;
    products = new TaskProducts(task, shared, kernels, source.shared(), progress);
    result.ran(kernels);
  }

  /** Does a task that needs no shuffle. */
  public WorkResult run() {
    for (int index = 0; index < task.work().size(); ) {
      Work work = task.work().get(index);
      int end = index + 1;
      if (work instanceof Work.Search search) {
        end = index + searchFrom(search, index);
      } else if (work instanceof Work.Standalone standalone) {
        runStandalone(standalone);
      } else if (work instanceof Work.Range range) {
        runRange(range);
      } else {
        produce((Work.Production) work);
      }
      while (index < end) {
        products.releaseAfter(index++);
      }
    }
    return result;
  }

  private void runRange(Work.Range range) {
    double secondsEach = range.seconds() / range.candidates().size();
    RangeContext context =
        new RangeContext(
            source,
            kernels,
            sink,
            result.warnings(),
            designs -> progress.accept(designs * secondsEach));
    result.made.add(Objects.requireNonNull(settings.rangeWork()).run(range.candidates(), context));
  }

  private void produce(Work.Production work) {
    DesignCase designCase = source.read(work.design());
    Stage<?> stage = designCase.stages().get(work.stage());
    StageContext context = products.contextOf(stage, work.design(), designCase, work.seconds());
    Work.Share share = work.share();
    result.made.add(
        share.count() == 1
            ? stage.make(context)
            : ((DivisibleStage<?, ?>) stage).makeShare(context, share.index(), share.count()));
  }

  private void runStandalone(Work.Standalone work) {
    DesignRun run = start(work.design());
    StandaloneAnalysis analysis =
        (StandaloneAnalysis) run.designCase().analyses().get(work.analysis());
    analysis.run(context(run, work.analysis(), work.seconds()), work.first(), work.end());
    report(run, work.isWhole());
  }

  /** Runs a search, with any that follow it and can join it. Returns how many were run. */
  private int searchFrom(Work.Search first, int index) {
    boolean nextHasSameOrbits = nextSearchHasSameOrbits(first, index);
    List<Work> later = task.work().subList(index, task.work().size());
    if (later.size() > 1
        && settings.wanted() != Batch.Wanted.TABLES
        && !settings.tiles().isEmpty()) {
      JointSearch joint = join(first, later);
      if (joint.works().size() > 1) {
        searchAndFold(joint);
        return joint.works().size();
      }
    }
    searchAndFold(first, nextHasSameOrbits);
    return 1;
  }

  private JointSearch join(Work.Search first, List<Work> works) {
    JointSearch joint = new JointSearch(first, searchOf(first), source.shared());
    for (Work work : works) {
      // Products are sized to be held for one design at a time.
      if (!(work instanceof Work.Search search
          && task.stagesOf(search.designs().get(0)).isEmpty()
          && joint.offer(search, searchOf(search)))) {
        break;
      }
    }
    return joint;
  }

  private SearchSpec searchOf(Work.Search work) {
    return source.read(work.designs().get(0)).design().siteSearch();
  }

  private void searchAndFold(JointSearch joint) {
    List<SearchAnalyses> analyses = joint.works().stream().map(this::analyses).toList();
    joint.run(
        analyses,
        analyses.get(0).tiles(),
        sharedFleet.fleetFor(joint.propagation(), false),
        sharedFleet.kernels(),
        progress);
    for (int k = 0; k < analyses.size(); k++) {
      report(analyses.get(k), joint.works().get(k));
    }
  }

  private boolean nextSearchHasSameOrbits(Work.Search search, int index) {
    for (Work later : task.work().subList(index + 1, task.work().size())) {
      if (later instanceof Work.Search next) {
        return next.orbitsHash() == search.orbitsHash();
      }
    }
    return false;
  }

  private void searchAndFold(Work.Search work, boolean nextHasSameOrbits) {
    SearchAnalyses analyses = analyses(work);
    SiteSearch search = siteSearch(analyses, work, nextHasSameOrbits);
    SiteFolds folds = new SiteFolds(analyses);
    while (search.advance()) {
      folds.add(search.digests());
    }
    folds.finish();
    report(analyses, work);
  }

  private void report(SearchAnalyses analyses, Work.Search work) {
    analyses
        .runs()
        .forEach(run -> report(run, work.sites().count() == 1 && work.served() == Work.Served.ALL));
  }

  /**
   * Runs the one search of a task that sends to a shuffle, as the digests are asked for. Each lasts
   * until the next.
   */
  public Supplier<Optional<TileDigests>> search() {
    Work.Search work = (Work.Search) task.work().get(0);
    SearchAnalyses analyses = analyses(work);
    SiteSearch search = siteSearch(analyses, work, false);
    return () -> {
      if (search.advance()) {
        return Optional.of(search.digests());
      }
      analyses.runs().forEach(run -> report(run, false));
      return Optional.empty();
    };
  }

  /** Folds the digests of all searches of a shuffled task, which come sorted by slab and tile. */
  public void fold(Supplier<Optional<TileDigests>> sorted) {
    SearchAnalyses analyses = analyses((Work.Search) task.work().get(0));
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

  private SiteSearch siteSearch(
      SearchAnalyses analyses, Work.Search work, boolean nextHasSameOrbits) {
    PropagationSpec flight =
        analyses.search().propagation(source.shared(), work.firstSatellite(), work.endSatellite());
    return new SiteSearch(
        analyses,
        work,
        sharedFleet.fleetFor(flight, nextHasSameOrbits),
        flight.environment(),
        sharedFleet.kernels(),
        progress);
  }

  private DesignRun start(Candidate candidate) {
    return new DesignRun(candidate, source.read(candidate), new TreeMap<>());
  }

  private AnalysisContext context(DesignRun run, int analysis, double seconds) {
    DesignCase designCase = run.designCase();
    return new AnalysisContext(
        designCase.design(),
        kernels,
        source.shared(),
        products.of(
            run.candidate(),
            designCase,
            () -> designCase.analyses().get(analysis).needs(designCase.design())),
        sink,
        settings.writesTables(),
        result.warnings(),
        totals -> run.totals().put(analysis, totals),
        share -> progress.accept(share * seconds));
  }

  private SearchAnalyses analyses(Work.Search work) {
    List<DesignRun> runs = work.designs().stream().map(this::start).toList();
    List<SearchAnalyses.Bound> bound = new ArrayList<>();
    for (DesignRun run : runs) {
      List<Analysis> all = run.designCase().analyses();
      for (int index = 0; index < all.size(); index++) {
        Analysis analysis = all.get(index);
        if (work.served().includes(analysis)
            && settings.wants(analysis, run.designCase().design())) {
          bound.add(new SearchAnalyses.Bound(analysis, context(run, index, 0)));
        }
      }
    }
    SearchSpec search = runs.get(0).designCase().design().siteSearch();
    boolean needsSites =
        settings.wanted() != Batch.Wanted.TABLES
            || search.places().sites().size() == 0
            || bound.stream().map(SearchAnalyses.Bound::analysis).anyMatch(Worker::readsPasses);
    // A search over one site still flies the fleet through the window, as the analyses expect.
    return new SearchAnalyses(
        search,
        runs,
        bound,
        needsSites ? tiles(search, work.sites()) : List.of(search.tile(new int[] {0})));
  }

  private static boolean readsPasses(Analysis analysis) {
    return analysis instanceof PassAnalysis observer
        ? observer.readsPasses()
        : !(analysis instanceof StandaloneAnalysis);
  }

  /** The tiles of a share of the sites, which the next search of a sweep can usually use again. */
  private List<Tile> tiles(SearchSpec search, Work.Share share) {
    Sites sites = search.places().sites();
    return tiles.get(
        List.of(search.places(), search.shape(), search.maskDeg(), share),
        () ->
            Tiling.inOrderOfPlace(sites, settings.tilesOf(share)).stream()
                .map(search::tile)
                .toList());
  }

  /**
   * Totals that no other task has a share of become figures here, which are far smaller. But a
   * group has one row, so all totals that it takes must be concluded together.
   */
  private void report(DesignRun run, boolean isWhole) {
    int id = run.designCase().design().id();
    if (isWhole && !run.designCase().hasGroupFiguresOutsideSearch()) {
      result.addFigures(
          id, settings.conclude(run.designCase(), run.totals().values(), sink, result.warnings()));
    } else {
      result.addPartial(id, run.totals());
    }
  }
}
