package org.orbitsweep.jobs.report;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.orbitsweep.engine.table.Column;
import org.orbitsweep.engine.table.Figure;
import org.orbitsweep.engine.table.Id;
import org.orbitsweep.engine.table.Table;
import org.orbitsweep.jobs.results.StoredResult;
import org.orbitsweep.jobs.results.StoredTable;
import org.orbitsweep.jobs.scenario.outputs.Outputs;

/** The figures of the tables that have a row for each site, at each of the page's places. */
final class SiteFigures {
  private static final List<String> IDS = List.of(Id.DESIGN.column(), Id.SITE.column());

  /** A floor on weights, so that a place whose sites all have the weight 0 still has a mean. */
  private static final double LEAST_WEIGHT = 1e-30;

  private final Map<StoredTable, List<Figure>> tables = new LinkedHashMap<>();

  /**
   * One figure of one design. A sum becomes a mean, which does not depend on how many sites a cell
   * has.
   */
  private static final class Layer {
    private final Figure.Gathering gathering;
    private final double[] values;
    private final double[] weights;

    Layer(Figure figure, int places) {
      gathering = figure.gathering();
      values = new double[places];
      weights = new double[places];
    }

    void add(int place, double value, double weight) {
      if (Double.isNaN(value)) {
        return;
      }
      double before = weights[place] == 0 ? value : values[place];
      weights[place] += weight;
      values[place] =
          switch (gathering) {
            case GREATEST -> Math.max(before, value);
            case LEAST -> Math.min(before, value);
            case MEAN, SUM, NONE -> before + (value - before) * (weight / weights[place]);
          };
    }

    List<Double> values() {
      return IntStream.range(0, values.length)
          .mapToObj(place -> weights[place] == 0 ? Double.NaN : values[place])
          .toList();
    }
  }

  SiteFigures(StoredResult result, PageData page) throws IOException {
    for (String name :
        Outputs.tables().stream()
            .filter(SiteFigures::hasRowForEachSite)
            .map(Table::name)
            .distinct()
            .toList()) {
      if (result.has(name)) {
        StoredTable table = result.table(name);
        tables.put(table, Declarations.figuresOf(table));
        page.declare(table, false);
      }
    }
  }

  private static boolean hasRowForEachSite(Table<?> table) {
    List<String> names = table.columns().stream().map(Column::name).toList();
    return names.containsAll(IDS) && !names.contains(Id.SATELLITE.column());
  }

  int count() {
    return tables.values().stream().mapToInt(List::size).sum();
  }

  /** The page's keys for the given figures, leaving out figures that no table has. */
  List<String> keysOf(List<Figure> figures) {
    return figures.stream()
        .flatMap(
            figure ->
                tables.entrySet().stream()
                    .filter(table -> table.getValue().contains(figure))
                    .map(table -> key(table.getKey(), figure)))
        .toList();
  }

  /**
   * The keys of the given figures. A table with none of these figures adds the key of its first
   * mean.
   */
  List<String> keysOfEveryTable(List<Figure> figures) {
    List<Figure> chosen = new ArrayList<>(figures);
    tables.values().stream()
        .filter(own -> Collections.disjoint(own, figures))
        .forEach(
            own ->
                own.stream()
                    .filter(figure -> figure.gathering() == Figure.Gathering.MEAN)
                    .findFirst()
                    .ifPresent(chosen::add));
    return keysOf(chosen);
  }

  private static String key(StoredTable table, Figure figure) {
    return table.name() + "." + figure.name();
  }

  /** For each design and figure, a value at each place. */
  Map<Integer, Map<String, List<Double>>> at(Places places, List<Integer> designs) {
    Map<Integer, Map<String, List<Double>>> all = new LinkedHashMap<>();
    tables.forEach(
        (table, figures) -> {
          Map<Integer, List<Layer>> layers = new LinkedHashMap<>();
          for (int design : designs) {
            layers.put(
                design, figures.stream().map(figure -> new Layer(figure, places.size())).toList());
          }
          Set<Integer> withRows = new HashSet<>();
          table.scan(
              Stream.concat(IDS.stream(), figures.stream().map(Figure::name)).toList(),
              row -> {
                List<Layer> ofDesign = layers.get(row.id(0));
                if (ofDesign != null) {
                  withRows.add(row.id(0));
                  double weight = Math.max(LEAST_WEIGHT, places.weight(row.id(1)));
                  for (int k = 0; k < ofDesign.size(); k++) {
                    ofDesign.get(k).add(places.of(row.id(1)), row.number(IDS.size() + k), weight);
                  }
                }
              });
          layers.keySet().retainAll(withRows);
          layers.forEach(
              (design, ofDesign) -> {
                for (int k = 0; k < figures.size(); k++) {
                  all.computeIfAbsent(design, id -> new LinkedHashMap<>())
                      .put(key(table, figures.get(k)), ofDesign.get(k).values());
                }
              });
        });
    return all;
  }
}
