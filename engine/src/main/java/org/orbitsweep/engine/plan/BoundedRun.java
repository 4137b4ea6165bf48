package org.orbitsweep.engine.plan;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import org.orbitsweep.engine.access.Tile;
import org.orbitsweep.engine.analysis.Analysis;
import org.orbitsweep.engine.analysis.AnalysisContext;
import org.orbitsweep.engine.analysis.DesignCase;
import org.orbitsweep.engine.analysis.DesignFigures;
import org.orbitsweep.engine.analysis.FigureBound;
import org.orbitsweep.engine.analysis.Findings;
import org.orbitsweep.engine.analysis.PartialFigures;
import org.orbitsweep.engine.analysis.Products;
import org.orbitsweep.engine.analysis.SatelliteAnalysis;
import org.orbitsweep.engine.analysis.Stage;
import org.orbitsweep.engine.analysis.StandaloneAnalysis;
import org.orbitsweep.engine.analysis.Totals;
import org.orbitsweep.engine.analysis.Warnings;
import org.orbitsweep.engine.model.Design;
import org.orbitsweep.engine.model.SearchSpec;
import org.orbitsweep.engine.propagation.PropagationSpec;
import org.orbitsweep.engine.table.RowSink;

/**
 * Simulates one design in the calling thread, for its figures alone, and gives up as soon as the
 * bounds on those figures show that the design has lost.
 */
public final class BoundedRun {
  /**
   * The most bands into which the sites are cut, for a figure that is bounded best by finished
   * sites.
   */
  private static final int BANDS = 10;

  /**
   * The bounds are looked at after each slab at first, and then as the time grows by this share.
   */
  private static final int CHECKS_PER_DOUBLING = 8;

  private static final Products NO_PRODUCTS =
      new Products() {
        @Override
        public <P extends Serializable> P of(Stage<P> stage) {
          throw new IllegalStateException("a design with stages is run as a batch");
        }
      };

  /** What the designs of one task have in common. */
  public static final class Common {
    private final RangeContext context;
    private final SiteSets siteSets = new SiteSets();
    private final SharedFleet sharedFleet;

    public Common(RangeContext context) {
      this.context = context;
      sharedFleet = new SharedFleet(context.kernels());
    }
  }

  private final RangeContext context;
  private final SiteSets siteSets;
  private final Candidate candidate;
  private final DesignCase designCase;
  private final PartialFigures partial;
  private final BooleanSupplier hasLost;
  private final SharedFleet sharedFleet;
  private final Warnings warnings = new Warnings();
  private final Map<Integer, Totals> totals = new TreeMap<>();

  /**
   * Prepares one call of {@link #overSample} or of {@link #toTheEnd}.
   *
   * @param hasLost judges the design by {@code partial}, which the run keeps up to date
   */
  public BoundedRun(
      Common common,
      Candidate candidate,
      DesignCase designCase,
      PartialFigures partial,
      BooleanSupplier hasLost) {
    context = common.context;
    siteSets = common.siteSets;
    sharedFleet = common.sharedFleet;
    this.candidate = candidate;
    this.designCase = designCase;
    this.partial = partial;
    this.hasLost = hasLost;
  }

  /** Whether a design has so many sites that a search over a sample is far cheaper. */
  public static boolean isWorthSampling(Design design) {
    return design.siteCount() >= 4 * SiteSets.SAMPLE;
  }

  /** Whether a sample can be searched in one thread, for a figure that has bounds. */
  public static boolean canSample(DesignCase designCase, PartialFigures partial) {
    Design design = designCase.design();
    return !partial.declared().isEmpty()
        && design.siteCount() > 0
        && design.subject().satellites().size() <= TaskSize.MOST_SATELLITES
        && designCase.analyses().stream()
            .allMatch(each -> !partial.isBoundedBy(each) || each.needs(design).isEmpty());
  }

  /** Whether all the work fits one thread, and has no stage that other designs might share. */
  public static boolean canFinish(DesignCase designCase, PartialFigures partial) {
    return canSample(designCase, partial)
        && designCase.design().siteCount() <= Planner.MOST_SITES
        && designCase.stages().isEmpty()
        && designCase.analyses().stream().noneMatch(SatelliteAnalysis.class::isInstance);
  }

  /**
   * Searches over a sample of the sites, with only the analyses that give bounds.
   *
   * @return the figures of the sample, which are a guess at the design's, or empty if it has lost
   */
  public Optional<DesignFigures> overSample() {
    List<Tile> sample =
        siteSets.sample(designCase.design().siteSearch(), partial.sitesOfEachFigure());
    if (!searches(sample, Work.Share.WHOLE, partial::isBoundedBy)) {
      return Optional.empty();
    }
    DesignFigures guess = Findings.conclude(designCase, totals.values(), RowSink.NONE, warnings);
    guess.whole().putAll(partial.known());
    return Optional.of(guess);
  }

  /**
   * Does all the work.
   *
   * @return the same figures as a batch gives, or empty if the design has lost
   */
  public Optional<DesignFigures> toTheEnd() {
    Design design = designCase.design();
    boolean needsBands = partial.declared().stream().anyMatch(FigureBound::needsFinishedSites);
    List<List<Tile>> bands = siteSets.bands(design.siteSearch(), needsBands ? BANDS : 1);
    for (int band = 0; band < bands.size(); band++) {
      if (!searches(
          bands.get(band), new Work.Share(band, bands.size()), each -> !each.figures().isEmpty())) {
        return Optional.empty();
      }
    }
    for (int index = 0; index < designCase.analyses().size(); index++) {
      if (designCase.analyses().get(index) instanceof StandaloneAnalysis alone
          && !alone.figures().isEmpty()) {
        alone.run(contextOf(index), 0, alone.items(design));
      }
    }
    DesignFigures figures = Findings.conclude(designCase, totals.values(), RowSink.NONE, warnings);
    context.warnings().addAll(warnings);
    return Optional.of(figures);
  }

  /** Follows some sites through the window, and returns false as soon as the design has lost. */
  private boolean searches(List<Tile> tiles, Work.Share share, Predicate<Analysis> isWanted) {
    SearchSpec spec = designCase.design().siteSearch();
    List<SearchAnalyses.Bound> wanted = new ArrayList<>();
    for (int index = 0; index < designCase.analyses().size(); index++) {
      Analysis analysis = designCase.analyses().get(index);
      if (isWanted.test(analysis)) {
        wanted.add(new SearchAnalyses.Bound(analysis, contextOf(index)));
      }
    }
    SearchAnalyses analyses = new SearchAnalyses(spec, List.of(), wanted, tiles);
    PropagationSpec flight = spec.propagation(context.source().shared(), 0, spec.satellites());
    SiteSearch search =
        new SiteSearch(
            analyses,
            new Work.Search(
                List.of(candidate), 0, share, 0, spec.satellites(), Work.Served.ALL, 0, 0),
            sharedFleet.fleetFor(flight, share.index() + 1 < share.count()),
            flight.environment(),
            sharedFleet.kernels(),
            context.progress());
    SiteFolds folds = new SiteFolds(analyses);
    int slabs = spec.window().slabs();
    for (int done = 0; done < slabs; ) {
      done = Math.min(slabs, done + 1 + done / CHECKS_PER_DOUBLING);
      while (search.advanceBefore(done)) {
        folds.add(search.digests());
      }
      folds.update(partial, done);
      if (hasLost.getAsBoolean()) {
        return false;
      }
    }
    search.finish();
    folds.finish();
    return true;
  }

  private AnalysisContext contextOf(int analysis) {
    return new AnalysisContext(
        designCase.design(),
        context.kernels(),
        context.source().shared(),
        NO_PRODUCTS,
        RowSink.NONE,
        false,
        warnings,
        more -> totals.merge(analysis, more, BoundedRun::sum),
        share -> context.progress().accept(0));
  }

  private static Totals sum(Totals earlier, Totals more) {
    earlier.add(more);
    return earlier;
  }
}
