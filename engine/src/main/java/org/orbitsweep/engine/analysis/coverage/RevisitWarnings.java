package org.orbitsweep.engine.analysis.coverage;

import static org.orbitsweep.engine.analysis.coverage.CoverageFigures.MEAN_REVISIT;
import static org.orbitsweep.engine.analysis.coverage.CoverageFigures.MEDIAN_REVISIT;

import java.util.List;
import org.orbitsweep.engine.analysis.Findings;
import org.orbitsweep.engine.analysis.Statistic;
import org.orbitsweep.engine.model.Design;
import org.orbitsweep.engine.propagation.Satellite;
import org.orbitsweep.engine.table.Figure;
import org.orbitsweep.engine.table.FigureValues;
import org.orbitsweep.engine.table.Unit;

/** Warns where the figures of revisits are right by their definitions, and would still mislead. */
final class RevisitWarnings {
  /** Not a column. This figure tells whether the window is too short for the mean revisit. */
  private static final Figure CYCLIC_MEAN_REVISIT = meanOverSites("cyclic_mean_revisit_s");

  /** Not a column. A site that is seen once or never says nothing of how visits are bunched. */
  private static final Figure MAX_GAP_IF_REVISITED = meanOverSites("revisited_max_gap_s");

  /** What {@link #check} needs beside the figures of coverage. */
  static final List<Statistic<SiteCoverage>> STATISTICS =
      List.of(
          Statistic.of(CYCLIC_MEAN_REVISIT, SiteCoverage::cyclicMeanRevisit),
          Statistic.of(
              MAX_GAP_IF_REVISITED, site -> site.hasRevisit() ? site.maxGap() : Double.NaN));

  /** By this factor the mean revisit may fall short of the cyclic one without a warning. */
  private static final double TOLERATED_BIAS = 1.25;

  /** A window that holds this many cyclic mean revisits is not short. */
  private static final int ENOUGH_REVISITS = 10;

  /**
   * A revisit under this many orbits is by the next satellite of a string, or on the next orbit.
   */
  private static final int SHORT_ORBITS = 2;

  /** A gap is long at this multiple of the median revisit, and of an orbit. */
  private static final int LONG_FACTOR = 10;

  private static final String SHORT_WINDOW =
      "the window holds only a few revisits. It cuts off the long gaps at its ends, so the mean revisit and its percentiles come out too short."
          + " Make duration at least "
          + ENOUGH_REVISITS
          + " times the longest gap.";

  private static final String BUNCHED =
      "most revisits are shorter than two orbits, while the sites' longest gaps are over ten times as long. Passes come in bunches, so the mean revisit and its percentiles"
          + " understate the wait between visits. To count a bunch as one visit, give the shortest gap that is a revisit, as in coverage: {min_revisit_s: 3 h}."
          + " To count every gap, give 0.";

  private RevisitWarnings() {}

  private static Figure meanOverSites(String name) {
    return Figure.of(name, "", Unit.SECONDS, "").gatheredBy(Figure.Gathering.MEAN);
  }

  /** Looks at the figures of a design and of each of its groups. */
  static void check(Design design, boolean statesMinRevisit, Findings findings) {
    double window = design.window().seconds();
    if (findings.wholeAndGroups().anyMatch(values -> isWindowShort(values, window))) {
      findings.warnings().add(SHORT_WINDOW);
    }
    if (!statesMinRevisit
        && findings.wholeAndGroups().anyMatch(values -> isBunched(values, design))) {
      findings.warnings().add(BUNCHED);
    }
  }

  private static boolean isWindowShort(FigureValues values, double windowSeconds) {
    double cyclic = values.value(CYCLIC_MEAN_REVISIT);
    return cyclic > TOLERATED_BIAS * values.value(MEAN_REVISIT)
        && cyclic * ENOUGH_REVISITS > windowSeconds;
  }

  private static boolean isBunched(FigureValues values, Design design) {
    double median = values.value(MEDIAN_REVISIT);
    double longest = values.value(MAX_GAP_IF_REVISITED);
    if (!(longest > LONG_FACTOR * median)) {
      return false;
    }
    // Without the second condition, a dense constellation's gaps of seconds and of minutes would
    // do.
    double orbit = shortestPeriod(design);
    return median < SHORT_ORBITS * orbit && longest > LONG_FACTOR * orbit;
  }

  private static double shortestPeriod(Design design) {
    double fastest = 0;
    for (Satellite satellite : design.subject().orbits().satellites()) {
      fastest = Math.max(fastest, satellite.origin().meanMotion());
    }
    return 2 * Math.PI / fastest;
  }
}
