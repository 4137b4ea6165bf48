package org.orbitsweep.jobs.scenario.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.orbitsweep.engine.plan.LocalEvaluator;
import org.orbitsweep.engine.study.Trial;
import org.orbitsweep.engine.table.Column;
import org.orbitsweep.engine.table.ColumnPage;
import org.orbitsweep.engine.table.ColumnType;
import org.orbitsweep.engine.table.Figure;
import org.orbitsweep.engine.table.Figures;
import org.orbitsweep.engine.table.Id;
import org.orbitsweep.engine.table.RowSink;
import org.orbitsweep.engine.table.RowWriter;
import org.orbitsweep.engine.table.Table;
import org.orbitsweep.jobs.scenario.Scenario;

/**
 * All that a run gives for one design, to the last bit, but for the design's id.
 *
 * @param tables each table's rows, sorted. A row has its cells by column, and leaves out nulls. The
 *     design's figures are the one row of {@code summary}
 * @param columns the names of each table's columns
 */
record DesignOutcome(
    Map<String, List<Map<String, Object>>> tables, Map<String, List<String>> columns) {
  private static final Comparator<Map<String, Object>> ROW_ORDER =
      Comparator.comparingInt(Map::hashCode);
  private static final String SUMMARY = "summary";
  private static final String LEFT_OUT = "weight left out of ";

  /** Runs a scenario in this thread, so that its designs share all the work that they can. */
  static List<DesignOutcome> ofEachDesign(Scenario scenario) {
    Map<String, List<String>> columns = new HashMap<>();
    columns.put(
        SUMMARY,
        scenario.figures().stream()
            .flatMap(figure -> Stream.of(figure.name(), LEFT_OUT + figure.name()))
            .toList());
    Map<Object, DesignOutcome> byId = new HashMap<>();
    RowSink sink =
        new RowSink() {
          @Override
          public <B> RowWriter<B> writer(Table<B> table) {
            columns.put(table.name(), table.columns().stream().map(Column::name).toList());
            return (batch, rows, siteRange) -> {
              for (Map<String, Object> row : rowsOf(table, batch, rows)) {
                Object id = row.remove(Id.DESIGN.column());
                assertThat(id).as("the design of a row of %s", table.name()).isNotNull();
                byId.computeIfAbsent(id, unused -> empty(columns)).add(table.name(), row);
              }
            };
          }
        };
    List<DesignOutcome> outcomes = new ArrayList<>();
    for (Trial trial : run(scenario, sink)) {
      assertThat(trial.error()).isEmpty();
      DesignOutcome outcome = byId.getOrDefault((long) trial.id(), empty(columns));
      outcome.add(SUMMARY, summary(scenario.figures(), trial.whole()));
      outcome.tables.values().forEach(rows -> rows.sort(ROW_ORDER));
      outcomes.add(outcome);
    }
    return outcomes;
  }

  private static List<Trial> run(Scenario scenario, RowSink sink) {
    return scenario.study().run(new LocalEvaluator(scenario.designs(), sink, done -> {})).trials();
  }

  private static DesignOutcome empty(Map<String, List<String>> columns) {
    return new DesignOutcome(new TreeMap<>(), columns);
  }

  private void add(String table, Map<String, Object> row) {
    tables.computeIfAbsent(table, unused -> new ArrayList<>()).add(row);
  }

  private static <B> List<Map<String, Object>> rowsOf(Table<B> table, B batch, int count) {
    List<Map<String, Object>> rows = new ArrayList<>();
    for (int at = 0; at < count; at++) {
      rows.add(new HashMap<>());
    }
    for (Column<B> column : count == 0 ? List.<Column<B>>of() : table.columns()) {
      ColumnPage page = new ColumnPage(column);
      column.append(batch, 0, count, page);
      for (int at = 0; at < count; at++) {
        Object cell = cell(page, at);
        if (!cell.equals("") && !cell.equals(Double.NaN) && !cell.equals(Column.NO_INTEGER)) {
          rows.get(at).put(column.name(), cell);
        }
      }
    }
    return rows;
  }

  private static Object cell(ColumnPage page, int at) {
    if (page.column.type() == ColumnType.TEXT) {
      return page.texts.get(at);
    }
    if (page.column.type() == ColumnType.DOUBLE) {
      return page.reals[at];
    }
    return page.integers[at];
  }

  private static Map<String, Object> summary(List<Figure> figures, Figures values) {
    Map<String, Object> row = new HashMap<>();
    for (Figure figure : figures) {
      if (!Double.isNaN(values.value(figure))) {
        row.put(figure.name(), values.value(figure));
      }
      if (values.leftOut(figure) != 0) {
        row.put(LEFT_OUT + figure.name(), values.leftOut(figure));
      }
    }
    return row;
  }

  /**
   * Asserts that it has the same tables and rows as another, and shows one row that differs. It may
   * have more columns, since a table of a sweep has each column that any of its designs asks for.
   */
  void assertSameAs(DesignOutcome expected, String design) {
    assertThat(tables.keySet()).as("the tables of %s", design).isEqualTo(expected.tables.keySet());
    expected.tables.forEach(
        (name, rows) -> {
          List<Map<String, Object>> actual = tables.get(name);
          Set<String> shared = Set.copyOf(expected.columns.get(name));
          actual.forEach(row -> row.keySet().retainAll(shared));
          actual.sort(ROW_ORDER);
          assertThat(actual.size()).as("the rows in %s of %s", name, design).isEqualTo(rows.size());
          if (!actual.equals(rows)) {
            assertThat(firstOnlyIn(actual, rows))
                .as("a row in %s of %s", name, design)
                .isEqualTo(firstOnlyIn(rows, actual));
          }
        });
  }

  /** Empty if the two lists differ only in order, as they may where two rows have one hash. */
  private static Map<String, Object> firstOnlyIn(
      List<Map<String, Object>> rows, List<Map<String, Object>> others) {
    List<Map<String, Object>> rest = new ArrayList<>(rows);
    others.forEach(rest::remove);
    return rest.stream()
        .map(TreeMap::new)
        .min(Comparator.comparing(Object::toString))
        .orElse(new TreeMap<>());
  }
}
