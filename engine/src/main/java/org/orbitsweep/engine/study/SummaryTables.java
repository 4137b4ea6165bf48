package org.orbitsweep.engine.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.orbitsweep.engine.table.Column;
import org.orbitsweep.engine.table.ColumnType;
import org.orbitsweep.engine.table.Figure;
import org.orbitsweep.engine.table.Id;
import org.orbitsweep.engine.table.RowSink;
import org.orbitsweep.engine.table.Table;

/**
 * The tables {@code summary} and {@code confirmation}: a row for each design, with its parameters,
 * its figures and how it meets the goals.
 */
public record SummaryTables(
    DesignSpace space, List<Figure> figures, Goals goals, StudyResult result) {
  public static final String SUMMARY = "summary";
  public static final String CONFIRMATION = "confirmation";
  public static final String GENERATION = "generation";
  public static final String MEETS_REQUIREMENTS = "meets_requirements";
  public static final String PARETO = "pareto";
  public static final String CONFIRMED = "confirmed";
  public static final String ERROR = "error";

  public List<Table<?>> tables() {
    return result.confirmations() == null
        ? List.of(table(SUMMARY))
        : List.of(table(SUMMARY), table(CONFIRMATION));
  }

  public void write(RowSink sink) {
    result.trials().forEach(sink.writer(table(SUMMARY))::add);
    if (result.confirmations() != null) {
      result.confirmations().values().forEach(sink.writer(table(CONFIRMATION))::add);
    }
  }

  private Table<Trial> table(String name) {
    List<Column<Trial>> columns = new ArrayList<>(List.of(Column.id(Id.DESIGN, Trial::id)));
    for (int variable = 0; variable < space.variables().size(); variable++) {
      columns.add(variableColumn(variable));
    }
    figures.forEach(
        figure ->
            columns.add(
                Column.<Trial>of(figure, trial -> trial.figures().whole().value(figure)).orNull()));
    if (result.trials().stream().anyMatch(trial -> trial.generation() != null)) {
      columns.add(
          Column.integer(
              GENERATION,
              ColumnType.INT,
              "the batch of the search",
              trial -> Column.orNull(trial.generation())));
    }
    if (!goals.requirements().isEmpty()) {
      columns.add(Column.flag(MEETS_REQUIREMENTS, "it meets every requirement", goals::areMetBy));
    }
    if (!goals.goals().isEmpty()) {
      Set<Integer> front = result.front().stream().map(Trial::id).collect(Collectors.toSet());
      columns.add(Column.flag(PARETO, "it is on the front", trial -> front.contains(trial.id())));
    }
    Map<Integer, Trial> confirmations = result.confirmations();
    if (confirmations != null) {
      columns.add(
          Column.<Trial>integer(
                  CONFIRMED,
                  ColumnType.BOOLEAN,
                  "it meets every requirement on a closer look",
                  trial -> confirmed(confirmations.get(trial.id())))
              .orNull());
    }
    if (!space.variables().isEmpty()) {
      columns.add(Column.text(ERROR, "why it cannot exist", Trial::error).orNull());
    }
    return new Table<>(name, columns);
  }

  private long confirmed(@Nullable Trial closer) {
    return closer == null ? Column.NO_INTEGER : goals.areMetBy(closer) ? 1 : 0;
  }

  private Column<Trial> variableColumn(int index) {
    Variable variable = space.variables().get(index);
    Function<Trial, String> text = trial -> space.text(trial.candidate().point(), index);
    String meaning = "a parameter of the sweep";
    return switch (variable.type()) {
      case INT, LONG ->
          Column.integer(
              variable.name(),
              ColumnType.LONG,
              meaning,
              trial -> Long.parseLong(text.apply(trial)));
      case DOUBLE ->
          Column.real(variable.name(), meaning, trial -> Double.parseDouble(text.apply(trial)));
      case BOOLEAN ->
          Column.flag(variable.name(), meaning, trial -> Boolean.parseBoolean(text.apply(trial)));
      case TEXT, TIME -> Column.text(variable.name(), meaning, text);
    };
  }
}
