package org.orbitsweep.jobs.tables;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ObjIntConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.orbitsweep.engine.design.Pareto;
import org.orbitsweep.jobs.scenario.Goals;
import org.orbitsweep.jobs.scenario.Parameter;
import org.orbitsweep.jobs.scenario.Scenario;

/**
 * The summary: a row for each design, with its parameters, its figures and how it meets the goals.
 */
public final class SummaryTable {
  static final String NAME = "summary";

  /**
   * One design.
   *
   * @param figures in the order of the scenario's, with NaN for one that does not exist
   * @param error why it cannot exist, or ""
   */
  public record Row(int design, List<String> parameters, double[] figures, String error) {}

  private final Scenario scenario;
  private final List<Row> rows = new ArrayList<>();
  private final Map<String, ToDoubleFunction<Row>> numbers = new HashMap<>();
  private final Set<Integer> front;

  /** Takes the figures of every design that can exist, by id. */
  public SummaryTable(Scenario scenario, Map<Integer, double[]> figures) {
    this.scenario = scenario;
    double[] none = scenario.figures().stream().mapToDouble(figure -> Double.NaN).toArray();
    for (int id = 0; id < scenario.sweep().size(); id++) {
      rows.add(
          new Row(
              id,
              scenario.sweep().texts(id),
              figures.getOrDefault(id, none),
              scenario.impossible().getOrDefault(id, "")));
    }
    each(
        scenario.sweep().parameters(),
        (parameter, k) ->
            numbers.put(parameter.name(), row -> Double.parseDouble(row.parameters().get(k))));
    each(scenario.figures(), (figure, k) -> numbers.put(figure.name(), row -> row.figures()[k]));
    Map<Integer, double[]> costs = new HashMap<>();
    if (!goals().goals().isEmpty()) {
      rows.stream()
          .filter(this::qualifies)
          .forEach(row -> costs.put(row.design(), goals().costs(column -> standing(row, column))));
    }
    front = Pareto.front(costs);
  }

  private static <T> void each(List<T> items, ObjIntConsumer<T> action) {
    IntStream.range(0, items.size()).forEach(k -> action.accept(items.get(k), k));
  }

  public List<Row> rows() {
    return rows;
  }

  /** The designs on the Pareto front, the best in the first goal first. */
  public List<Row> front() {
    return front.stream().map(rows::get).toList();
  }

  /** The value of a numeric column. */
  public double number(Row row, String column) {
    return Objects.requireNonNull(numbers.get(column)).applyAsDouble(row);
  }

  private Goals goals() {
    return scenario.sweep().goals();
  }

  private boolean qualifies(Row row) {
    return row.error().isEmpty() && goals().areMetBy(column -> standing(row, column));
  }

  /** A design without a gap has no revisit time, and yet none could revisit sooner. */
  private double standing(Row row, String column) {
    return column.equals("max_revisit_s") && number(row, "max_gap_s") == 0
        ? 0
        : number(row, column);
  }

  public Table<Row> table() {
    List<Column<Row>> columns =
        new ArrayList<>(List.of(Column.integer("design_id", ColumnType.INT, Row::design)));
    each(
        scenario.sweep().parameters(),
        (parameter, k) -> columns.add(parameterColumn(parameter, row -> row.parameters().get(k))));
    each(
        scenario.figures(),
        (figure, k) -> columns.add(Column.figure(figure, row -> row.figures()[k])));
    if (!goals().requirements().isEmpty()) {
      columns.add(
          Column.integer("meets_requirements", ColumnType.BOOLEAN, row -> qualifies(row) ? 1 : 0));
    }
    if (!goals().goals().isEmpty()) {
      columns.add(
          Column.integer(
              "pareto", ColumnType.BOOLEAN, row -> front.contains(row.design()) ? 1 : 0));
    }
    if (scenario.isSweep()) {
      columns.add(Column.text("error", Row::error).orNull());
    }
    return new Table<>(NAME, columns);
  }

  private static Column<Row> parameterColumn(Parameter parameter, Function<Row, String> text) {
    return switch (parameter.kind()) {
      case INTEGER ->
          Column.integer(parameter.name(), ColumnType.LONG, row -> Long.parseLong(text.apply(row)));
      case REAL -> Column.real(parameter.name(), row -> Double.parseDouble(text.apply(row)));
      case BOOLEAN ->
          Column.integer(
              parameter.name(),
              ColumnType.BOOLEAN,
              row -> Boolean.parseBoolean(text.apply(row)) ? 1 : 0);
      case TEXT -> Column.text(parameter.name(), text);
    };
  }
}
