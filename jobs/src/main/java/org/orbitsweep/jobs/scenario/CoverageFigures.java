package org.orbitsweep.jobs.scenario;

import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import org.orbitsweep.engine.coverage.Summary;

/** The figures of the summary of a run over sites. */
public final class CoverageFigures {
  private record Source(Figure figure, ToDoubleBiFunction<Design, Summary> value) {}

  private static final List<Source> SOURCES =
      List.of(
          new Source(
              new Figure("satellite_count", Figure.Type.INT),
              (design, summary) -> design.members().size()),
          new Source(
              new Figure("site_count", Figure.Type.INT),
              (design, summary) -> design.sites().size()),
          new Source(
              new Figure("pass_count", Figure.Type.LONG),
              (design, summary) -> (double) summary.passCount()),
          real("covered_fraction", Summary::coveredFraction),
          real("mean_response_s", Summary::meanResponse),
          real("mean_in_view", Summary::meanInView),
          real("min_covered_fraction", Summary::minCoveredFraction),
          real("max_gap_s", Summary::maxGap),
          real("max_revisit_s", Summary::maxRevisit),
          real("seen_share", Summary::seenShare),
          real("continuous_share", Summary::continuousShare));

  static final List<Figure> ALL = SOURCES.stream().map(Source::figure).toList();

  private CoverageFigures() {}

  private static Source real(String name, ToDoubleFunction<Summary> value) {
    return new Source(
        new Figure(name, Figure.Type.DOUBLE), (design, summary) -> value.applyAsDouble(summary));
  }

  /** The value of each figure, or NaN where it does not exist. */
  public static double[] of(Design design, Summary summary) {
    return SOURCES.stream()
        .mapToDouble(source -> source.value().applyAsDouble(design, summary))
        .toArray();
  }
}
