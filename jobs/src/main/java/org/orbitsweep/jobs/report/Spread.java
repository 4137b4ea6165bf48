package org.orbitsweep.jobs.report;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.orbitsweep.engine.study.SummaryTables;
import org.orbitsweep.engine.table.Figure;
import org.orbitsweep.engine.table.Id;
import org.orbitsweep.jobs.results.StoredTable;

/**
 * How one figure spreads over all cases of a failure study. A case without a value is the worst.
 */
record Spread(
    Figure figure,
    double best,
    double median,
    double worst,
    int worstDesign,
    long missing,
    PageTable bins) {
  private static final int BINS = 30;

  static Spread of(StoredTable summary, Figure figure) {
    double sign = figure.better() == Figure.Better.HIGHER ? -1 : 1;
    DoubleStream.Builder costs = DoubleStream.builder();
    Histogram histogram = new Histogram(BINS, false);
    // Doubles sort NaN last.
    TopK<double[]> worst =
        new TopK<>(
            1,
            Comparator.<double[]>comparingDouble(row -> row[0])
                .reversed()
                .thenComparingDouble(row -> row[1]));
    summary.scan(
        List.of(Id.DESIGN.column(), figure.name(), SummaryTables.ERROR),
        row -> {
          if (row.value(2) == null) {
            double value = row.number(1);
            histogram.widen(value);
            costs.add(sign * value);
            worst.offer(new double[] {sign * value, row.id(0)});
          }
        });
    double[] sorted = costs.build().sorted().toArray();
    Arrays.stream(sorted).forEach(cost -> histogram.add(sign * cost, 1));
    return new Spread(
        figure,
        sign * sorted[0],
        sign * sorted[(sorted.length - 1) / 2],
        sign * sorted[sorted.length - 1],
        (int) worst.sorted().get(0)[1],
        Arrays.stream(sorted).filter(Double::isNaN).count(),
        histogram.table());
  }

  Map<String, Object> describe() {
    return Map.of(
        "column",
        figure.name(),
        "best",
        best,
        "median",
        median,
        "worst",
        worst,
        "worstDesign",
        worstDesign,
        "missing",
        missing,
        "bins",
        bins);
  }
}
