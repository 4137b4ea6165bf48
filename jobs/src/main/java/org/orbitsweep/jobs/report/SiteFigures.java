package org.orbitsweep.jobs.report;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.orbitsweep.jobs.results.StoredResult;
import org.orbitsweep.jobs.results.StoredTable;

/** The figures of the tables that have a row for each site, at each of the page's places. */
final class SiteFigures {
  private static final List<String> TABLES = List.of("coverage", "elevation", "dop");
  private static final List<String> IDS = List.of("design_id", "site_id");

  /** Keeps the mean of a place whose sites all weigh nothing. */
  private static final double LEAST_WEIGHT = 1e-30;

  private final List<StoredTable> tables = new ArrayList<>();

  /** One figure of one design. */
  private static final class Layer {
    private final boolean greatest;
    private final boolean least;
    private final double[] values;
    private final double[] weights;

    Layer(String figure, int places) {
      greatest = figure.startsWith("max_");
      least = figure.startsWith("min_");
      values = new double[places];
      weights = new double[places];
    }

    void add(int place, double value, double weight) {
      if (Double.isNaN(value)) {
        return;
      }
      double before = weights[place] == 0 ? value : values[place];
      weights[place] += weight;
      if (greatest || least) {
        values[place] = greatest ? Math.max(before, value) : Math.min(before, value);
      } else {
        values[place] = before + (value - before) * (weight / weights[place]);
      }
    }

    List<Double> values() {
      return IntStream.range(0, values.length)
          .mapToObj(place -> weights[place] == 0 ? Double.NaN : values[place])
          .toList();
    }
  }

  SiteFigures(StoredResult result) throws IOException {
    for (String name : TABLES) {
      if (result.has(name)) {
        tables.add(result.table(name));
      }
    }
  }

  int count() {
    return tables.stream().mapToInt(table -> figures(table).size()).sum();
  }

  private static List<String> figures(StoredTable table) {
    return table.columns().stream()
        .filter(column -> !IDS.contains(column) && !column.equals("samples"))
        .toList();
  }

  /** For each design and figure, a value at each place. */
  Map<Integer, Map<String, List<Double>>> at(Places places, List<Integer> designs) {
    Map<Integer, Map<String, List<Double>>> all = new LinkedHashMap<>();
    for (StoredTable table : tables) {
      List<String> figures = figures(table);
      Map<Integer, List<Layer>> layers = new LinkedHashMap<>();
      for (int design : designs) {
        layers.put(design, figures.stream().map(name -> new Layer(name, places.size())).toList());
      }
      table.scan(
          Stream.concat(IDS.stream(), figures.stream()).toList(),
          row -> {
            List<Layer> ofDesign = layers.getOrDefault(row.id(0), List.of());
            double weight = Math.max(LEAST_WEIGHT, places.weight(row.id(1)));
            for (int k = 0; k < ofDesign.size(); k++) {
              ofDesign.get(k).add(places.of(row.id(1)), row.number(IDS.size() + k), weight);
            }
          });
      layers.forEach(
          (design, ofDesign) -> {
            for (int k = 0; k < figures.size(); k++) {
              all.computeIfAbsent(design, id -> new LinkedHashMap<>())
                  .put(table.name() + "." + figures.get(k), ofDesign.get(k).values());
            }
          });
    }
    return all;
  }
}
