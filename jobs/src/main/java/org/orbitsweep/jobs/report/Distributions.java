package org.orbitsweep.jobs.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.orbitsweep.engine.analysis.ensemble.EnsembleFigures;
import org.orbitsweep.engine.table.Figure;
import org.orbitsweep.engine.table.Id;
import org.orbitsweep.engine.table.Unit;
import org.orbitsweep.jobs.results.StoredTable;

/** Histograms of an ensemble's passes, in which each counts as the passes a day it stands for. */
final class Distributions {
  private static final int BINS = 45;
  private static final int FIRST_FIGURE = 2;

  private Distributions() {}

  /** For each design, the bins of each figure of a pass, and the summary's percentiles of it. */
  static Map<Integer, List<Map<String, Object>>> of(StoredTable passes, List<Integer> designs) {
    List<Figure> figures = Declarations.figuresOf(passes);
    List<String> columns =
        Stream.concat(
                Stream.of(Id.DESIGN.column(), "passes_per_day"), figures.stream().map(Figure::name))
            .toList();
    Map<Integer, List<Histogram>> all = new LinkedHashMap<>();
    designs.forEach(
        design ->
            all.put(
                design,
                figures.stream().map(figure -> new Histogram(BINS, isRate(figure))).toList()));
    passes.scan(
        columns,
        row -> {
          List<Histogram> histograms = all.getOrDefault(row.id(0), List.of());
          for (int k = 0; k < histograms.size(); k++) {
            histograms.get(k).widen(row.number(FIRST_FIGURE + k));
          }
        });
    passes.scan(
        columns,
        row -> {
          List<Histogram> histograms = all.getOrDefault(row.id(0), List.of());
          for (int k = 0; k < histograms.size(); k++) {
            histograms.get(k).add(row.number(FIRST_FIGURE + k), row.number(1));
          }
        });
    Map<Integer, List<Map<String, Object>>> described = new LinkedHashMap<>();
    all.forEach(
        (design, histograms) ->
            described.put(
                design,
                IntStream.range(0, figures.size())
                    .mapToObj(k -> describe(figures.get(k), histograms.get(k)))
                    .toList()));
    return described;
  }

  /** The azimuth rate has no bound near the zenith, so rates get bins of equal ratio. */
  private static boolean isRate(Figure figure) {
    return figure.unit() == Unit.DEGREES_PER_SECOND;
  }

  private static Map<String, Object> describe(Figure figure, Histogram histogram) {
    Map<Integer, String> percentiles = new TreeMap<>();
    for (int percent : List.of(50, 95)) {
      EnsembleFigures.percentileOf(figure, percent)
          .ifPresent(found -> percentiles.put(percent, found.name()));
    }
    return Map.of(
        "column",
        figure.name(),
        "byRatio",
        isRate(figure),
        "bins",
        histogram.table(),
        "percentiles",
        percentiles);
  }
}
