package org.orbitsweep.jobs.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.orbitsweep.engine.table.Figure;
import org.orbitsweep.engine.table.Id;
import org.orbitsweep.engine.view.Picture;
import org.orbitsweep.jobs.results.StoredTable;

/** Bins the columns of a table for a picture of histograms. */
final class Distributions {
  private static final int BINS = 45;
  private static final int FIRST_FIGURE = 1;

  private Distributions() {}

  /** For each design and chart: the bins, and the summary's columns that mark percentiles. */
  static Map<Integer, List<Map<String, Object>>> of(
      StoredTable table, Picture.Histograms picture, List<Integer> designs, PageData page) {
    List<Picture.Distribution> charts =
        picture.charts().stream().filter(chart -> table.has(chart.figure().name())).toList();
    List<String> columns = new ArrayList<>(List.of(Id.DESIGN.column()));
    for (Picture.Distribution chart : charts) {
      Figure figure = chart.figure();
      columns.add(figure.name());
      page.declare(
          table.name(), figure.name(), Declarations.describe(figure, figure.label(), false));
    }
    String weight = picture.weight();
    if (weight != null && !columns.contains(weight)) {
      columns.add(weight);
    }
    int weightAt = weight == null ? -1 : columns.indexOf(weight);

    Map<Integer, List<Histogram>> all = new LinkedHashMap<>();
    designs.forEach(
        design ->
            all.put(
                design,
                charts.stream().map(chart -> new Histogram(BINS, chart.isLogarithmic())).toList()));
    table.scan(
        columns,
        row -> {
          List<Histogram> histograms = all.getOrDefault(row.id(0), List.of());
          for (int k = 0; k < histograms.size(); k++) {
            histograms.get(k).widen(row.number(FIRST_FIGURE + k));
          }
        });
    table.scan(
        columns,
        row -> {
          List<Histogram> histograms = all.getOrDefault(row.id(0), List.of());
          for (int k = 0; k < histograms.size(); k++) {
            histograms
                .get(k)
                .add(row.number(FIRST_FIGURE + k), weightAt < 0 ? 1 : row.number(weightAt));
          }
        });

    Map<Integer, List<Map<String, Object>>> described = new LinkedHashMap<>();
    all.forEach(
        (design, histograms) ->
            described.put(
                design,
                IntStream.range(0, charts.size())
                    .mapToObj(k -> describe(charts.get(k), histograms.get(k)))
                    .toList()));
    return described;
  }

  private static Map<String, Object> describe(Picture.Distribution chart, Histogram histogram) {
    Map<Integer, String> percentiles = new TreeMap<>();
    chart.percentiles().forEach((percent, figure) -> percentiles.put(percent, figure.name()));
    return Map.of(
        "column",
        chart.figure().name(),
        "byRatio",
        chart.isLogarithmic(),
        "bins",
        histogram.table(),
        "percentiles",
        percentiles);
  }
}
