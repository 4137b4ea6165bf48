package org.orbitsweep.engine.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.orbitsweep.engine.model.Design;
import org.orbitsweep.engine.model.SharedResults;
import org.orbitsweep.engine.model.SiteCatalogue;
import org.orbitsweep.engine.table.Bounds;
import org.orbitsweep.engine.table.Figure;
import org.orbitsweep.engine.table.FigureValues;

/**
 * What the work so far has proved about some figures of one design. The sites are worked in sets,
 * one set after another, and each set from the window's start to its end.
 */
public final class PartialFigures {
  /** A figure that is asked about, and that an analysis of the design can bound. */
  private final class Watched {
    final ScopedFigure scoped;
    final Analysis analysis;
    final FigureBound declared;
    final int group;
    final double weight;

    /** The sites that have been followed to the window's end. */
    BoundTally finished;

    Bounds bounds;

    Watched(ScopedFigure scoped, Analysis analysis, FigureBound declared) {
      this.scoped = scoped;
      this.analysis = analysis;
      this.declared = declared;
      SiteCatalogue sites = design.sites();
      group = scoped.group() == null ? ALL_SITES : sites.groupNames().indexOf(scoped.group());
      weight = shared.get(Weights.class, sites.sites(), () -> Weights.of(sites)).of(group);
      finished = new BoundTally(declared);
      bounds = finished.bounds(weight);
    }

    boolean counts(int siteId) {
      return group == ALL_SITES || design.sites().groupOfSite()[siteId] == group;
    }
  }

  /** The weight of all sites, and that of each group. */
  private record Weights(double all, double[] byGroup) {
    static Weights of(SiteCatalogue sites) {
      double[] weights = sites.sites().weight();
      double[] byGroup = new double[sites.groupNames().size()];
      for (int site = 0; site < weights.length; site++) {
        if (sites.groupOfSite()[site] != SiteCatalogue.NO_GROUP) {
          byGroup[sites.groupOfSite()[site]] += weights[site];
        }
      }
      return new Weights(Arrays.stream(weights).sum(), byGroup);
    }

    double of(int group) {
      return group == ALL_SITES ? all : byGroup[group];
    }
  }

  private static final int ALL_SITES = -1;

  private final Design design;
  private final SharedResults shared;
  private final FigureValues known = new FigureValues();
  private final List<Watched> watched = new ArrayList<>();

  /** Starts with what is known without any simulation. */
  public PartialFigures(DesignCase designCase, List<ScopedFigure> asked, SharedResults shared) {
    design = designCase.design();
    this.shared = shared;
    for (Analysis analysis : designCase.analyses()) {
      analysis.putKnownFigures(design, known);
      if (analysis instanceof FoldedAnalysis<?> folded) {
        for (ScopedFigure scoped : asked) {
          folded
              .bound(scoped.figure())
              .ifPresent(declared -> watched.add(new Watched(scoped, analysis, declared)));
        }
      }
    }
  }

  /** The figures that need no simulation. */
  public FigureValues known() {
    return known;
  }

  /** The declarations of the figures that a simulation can bound. */
  public List<FigureBound> declared() {
    return watched.stream().map(each -> each.declared).toList();
  }

  public boolean isBoundedBy(Analysis analysis) {
    return watched.stream().anyMatch(each -> each.analysis.equals(analysis));
  }

  /** For each figure that can be bounded, whether the site with some id counts in it. */
  public List<IntPredicate> sitesOfEachFigure() {
    return watched.stream().<IntPredicate>map(each -> each::counts).toList();
  }

  /** Takes the present set of sites from one analysis's fold, which has had so many slabs. */
  public void update(Analysis analysis, FoldedAnalysis.Fold<?> fold, int slabs) {
    double[] weights = design.sites().sites().weight();
    for (Watched each : watched) {
      if (each.analysis.equals(analysis)) {
        BoundTally tally = each.finished.copy();
        fold.bound(
            each.declared.figure(),
            slabs,
            (site, least, greatest, isLeftOut) -> {
              if (each.counts(site)) {
                tally.add(weights[site], least, greatest, isLeftOut);
              }
            });
        each.bounds = tally.bounds(each.weight);
        if (slabs == design.window().slabs()) {
          each.finished = tally;
        }
      }
    }
  }

  public Bounds bounds(Figure figure, @Nullable String group) {
    if (group == null && known.has(figure)) {
      return Bounds.exactly(known.value(figure));
    }
    for (Watched each : watched) {
      if (each.scoped.figure().name().equals(figure.name())
          && Objects.equals(each.scoped.group(), group)) {
        return each.bounds;
      }
    }
    return Bounds.ANY;
  }
}
