package org.orbitsweep.jobs.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.orbitsweep.jobs.results.StoredTable;

/** Histograms of an ensemble's passes, in which each counts as the passes a day it stands for. */
final class Distributions {
  private static final int BINS = 45;

  /** The azimuth rate has no bound near the zenith, so rates get bins of equal ratio. */
  private static final double WIDEST_RATIO = 1e6;

  private static final List<String> COLUMNS =
      List.of(
          "design_id",
          "passes_per_day",
          "duration_s",
          "peak_elevation_deg",
          "max_azimuth_rate_deg_s",
          "max_elevation_rate_deg_s");
  private static final int FIRST_FIGURE = 2;

  private static final class Histogram {
    private final String figure;
    private final boolean byRatio;
    private final double[] weights = new double[BINS];
    private double least = Double.POSITIVE_INFINITY;
    private double greatest = Double.NEGATIVE_INFINITY;

    Histogram(String figure) {
      this.figure = figure;
      byRatio = figure.contains("_rate_");
    }

    void widen(double value) {
      if (Double.isFinite(value) && (value > 0 || !byRatio)) {
        least = Math.min(least, value);
        greatest = Math.max(greatest, value);
      }
    }

    private double low() {
      return byRatio ? Math.log(Math.max(least, greatest / WIDEST_RATIO)) : least;
    }

    private double width() {
      return Math.max(1e-3, (byRatio ? Math.log(greatest) : greatest) - low()) / BINS;
    }

    void add(double value, double weight) {
      int bin = (int) (((byRatio ? Math.log(value) : value) - low()) / width());
      weights[Math.max(0, Math.min(BINS - 1, bin))] += weight;
    }

    private double edge(int bin) {
      double scaled = low() + bin * width();
      return byRatio ? Math.exp(scaled) : scaled;
    }

    PageTable sheet() {
      PageTable sheet = new PageTable(List.of("from", "to", "passes_per_day"));
      for (int bin = 0; bin < BINS && least <= greatest; bin++) {
        sheet.add(edge(bin), edge(bin + 1), weights[bin]);
      }
      return sheet;
    }
  }

  private Distributions() {}

  /** For each design and figure, its bins. */
  static Map<Integer, Map<String, PageTable>> of(StoredTable passes, List<Integer> designs) {
    Map<Integer, List<Histogram>> all = new LinkedHashMap<>();
    for (int design : designs) {
      all.put(design, COLUMNS.stream().skip(FIRST_FIGURE).map(Histogram::new).toList());
    }
    passes.scan(
        COLUMNS,
        row -> {
          List<Histogram> histograms = all.getOrDefault(row.id(0), List.of());
          for (int k = 0; k < histograms.size(); k++) {
            histograms.get(k).widen(row.number(FIRST_FIGURE + k));
          }
        });
    passes.scan(
        COLUMNS,
        row -> {
          List<Histogram> histograms = all.getOrDefault(row.id(0), List.of());
          for (int k = 0; k < histograms.size(); k++) {
            histograms.get(k).add(row.number(FIRST_FIGURE + k), row.number(1));
          }
        });
    Map<Integer, Map<String, PageTable>> sheets = new LinkedHashMap<>();
    all.forEach(
        (design, histograms) -> {
          Map<String, PageTable> byFigure = new LinkedHashMap<>();
          histograms.forEach(histogram -> byFigure.put(histogram.figure, histogram.sheet()));
          sheets.put(design, byFigure);
        });
    return sheets;
  }
}
