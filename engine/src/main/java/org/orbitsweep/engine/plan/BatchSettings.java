package org.orbitsweep.engine.plan;

import java.io.Serializable;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.orbitsweep.engine.analysis.Analysis;
import org.orbitsweep.engine.analysis.DesignCase;
import org.orbitsweep.engine.analysis.DesignFigures;
import org.orbitsweep.engine.analysis.Findings;
import org.orbitsweep.engine.analysis.Totals;
import org.orbitsweep.engine.analysis.Warnings;
import org.orbitsweep.engine.model.Design;
import org.orbitsweep.engine.table.RowSink;

/**
 * What every task of a batch must know beside its own work.
 *
 * @param tiles the site ids of each tile, from the equator to the poles
 * @param keptGroups the groups whose figures are returned, or null for all
 * @param rangeWork what a task does with a {@link Work.Range}, or null if the batch has none
 */
public record BatchSettings(
    List<int[]> tiles,
    Batch.Wanted wanted,
    @Nullable Set<String> keptGroups,
    @Nullable RangeWork<?> rangeWork)
    implements Serializable {
  BatchSettings(List<int[]> tiles, Batch.Wanted wanted, @Nullable Set<String> keptGroups) {
    this(tiles, wanted, keptGroups, null);
  }

  boolean writesTables() {
    return wanted != Batch.Wanted.FIGURES;
  }

  /** Whether an analysis of a design gives anything that is wanted. */
  boolean wants(Analysis analysis, Design design) {
    return switch (wanted) {
      case FIGURES -> !analysis.figures().isEmpty();
      // The table groups holds the figures over sites.
      case TABLES -> !analysis.tables().isEmpty() || !design.sites().groupNames().isEmpty();
      case BOTH -> true;
    };
  }

  /**
   * The tiles of a share of the sites. They are dealt to and fro, so that crowded latitudes are
   * spread evenly.
   */
  List<int[]> tilesOf(Work.Share share) {
    int count = share.count();
    return IntStream.rangeClosed(0, tiles.size() / count)
        .map(round -> round * count + (round % 2 == 0 ? share.index() : count - 1 - share.index()))
        .filter(tile -> tile < tiles.size())
        .mapToObj(tiles::get)
        .toList();
  }

  /** Concludes totals of a design, and keeps the figures that are to be returned. */
  DesignFigures conclude(
      DesignCase designCase, Collection<Totals> totals, RowSink sink, Warnings warnings) {
    DesignFigures figures =
        Findings.conclude(designCase, totals, writesTables() ? sink : RowSink.NONE, warnings);
    if (keptGroups != null) {
      figures.groups().keySet().retainAll(keptGroups);
    }
    return figures;
  }
}
