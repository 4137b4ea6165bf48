package org.orbitsweep.engine.plan;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.orbitsweep.engine.analysis.DesignFigures;
import org.orbitsweep.engine.analysis.Totals;
import org.orbitsweep.engine.analysis.Warnings;
import org.orbitsweep.engine.simd.Kernels;

/** What has come of some work, apart from its rows. Results add up, in any order. */
public final class WorkResult implements Serializable {
  /** By design: the figures that are final. */
  final Map<Integer, DesignFigures> figures = new HashMap<>();

  /**
   * By design and the index of the analysis: the totals of work that other tasks have a share of.
   */
  final Map<Integer, Map<Integer, Totals>> partial = new HashMap<>();

  /**
   * What each {@link Work.Production} or {@link Work.Range} of one task has given. These alone are
   * not added up.
   */
  final List<Serializable> made = new ArrayList<>();

  private final Warnings warnings = new Warnings();
  private int vectorBits = Integer.MAX_VALUE;

  public Warnings warnings() {
    return warnings;
  }

  /** The width of the narrowest vectors that any task ran, or 0 for the scalar kernels. */
  public int vectorBits() {
    return vectorBits;
  }

  void ran(Kernels kernels) {
    vectorBits = Math.min(vectorBits, kernels.vectorBits());
    kernels
        .fallback()
        .ifPresent(
            reason -> warnings.add("The slower scalar kernels ran, because " + reason + "."));
  }

  void addFigures(int design, DesignFigures more) {
    figures.merge(design, more, DesignFigures::add);
  }

  void addPartial(int design, Map<Integer, Totals> totalsByAnalysis) {
    Map<Integer, Totals> sums = partial.computeIfAbsent(design, id -> new TreeMap<>());
    totalsByAnalysis.forEach(
        (analysis, totals) -> {
          Totals earlier = sums.putIfAbsent(analysis, totals);
          if (earlier != null) {
            earlier.add(totals);
          }
        });
  }

  /** Takes over another's contents, which must not be used afterwards. */
  public void add(WorkResult other) {
    other.figures.forEach(this::addFigures);
    other.partial.forEach(this::addPartial);
    warnings.addAll(other.warnings);
    vectorBits = Math.min(vectorBits, other.vectorBits);
  }
}
