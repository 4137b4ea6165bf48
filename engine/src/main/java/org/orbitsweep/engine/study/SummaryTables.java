package org.orbitsweep.engine.study;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.orbitsweep.engine.table.Column;
import org.orbitsweep.engine.table.ColumnType;
import org.orbitsweep.engine.table.Figure;
import org.orbitsweep.engine.table.Id;
import org.orbitsweep.engine.table.RowSink;
import org.orbitsweep.engine.table.Table;

/**
 * The tables {@code summary}, {@code confirmation} and {@code intact}: a row for each design, with
 * its parameters, its figures and how it meets the goals.
 *
 * @param prunes whether the study may have left designs unfinished
 */
public record SummaryTables(
    DesignSpace space, List<Figure> figures, Goals goals, boolean prunes, StudyResult result) {
  public static final String SUMMARY = "summary";
  public static final String CONFIRMATION = "confirmation";
  public static final String INTACT = "intact";

  public static final String GENERATION = "generation";
  public static final String MEETS_REQUIREMENTS = "meets_requirements";
  public static final String PARETO = "pareto";
  public static final String PRUNED = "pruned";
  public static final String CONFIRMED = "confirmed";
  public static final String ERROR = "error";

  private static final int ROWS_IN_PART = 1 << 16;
  private static final int ROWS_IN_BATCH = 1024;

  /** Some rows of a table, which can be written beside the other parts. */
  public record Part(Table<Trial[]> table, List<Trial> rows) {
    public void write(RowSink sink) {
      for (int first = 0; first < rows.size(); first += ROWS_IN_BATCH) {
        Trial[] batch =
            rows.subList(first, Math.min(rows.size(), first + ROWS_IN_BATCH)).toArray(Trial[]::new);
        sink.writer(table).add(batch, batch.length, 0);
      }
    }
  }

  /** Each table with all its rows. */
  private List<Part> wholeTables() {
    List<Part> tables = new ArrayList<>(List.of(new Part(table(SUMMARY), result.trials())));
    if (result.confirmations() != null) {
      tables.add(new Part(table(CONFIRMATION), List.copyOf(result.confirmations().values())));
    }
    FailureCases failures = result.failures();
    if (failures != null) {
      tables.add(
          new Part(new Table<>(INTACT, valueColumns(failures.choices())), failures.intact()));
    }
    return tables;
  }

  public List<Table<?>> tables() {
    return wholeTables().stream().<Table<?>>map(Part::table).toList();
  }

  /** All rows, in their order. */
  public List<Part> parts() {
    List<Part> parts = new ArrayList<>();
    for (Part whole : wholeTables()) {
      int rows = whole.rows().size();
      for (int first = 0; first < rows; first += ROWS_IN_PART) {
        parts.add(
            new Part(
                whole.table(), whole.rows().subList(first, Math.min(rows, first + ROWS_IN_PART))));
      }
    }
    return parts;
  }

  /** The id, the variables but for those with some indices, the figures and the formulas. */
  private List<Column<Trial[]>> valueColumns(List<Integer> variablesLeftOut) {
    List<Column<Trial[]>> columns =
        new ArrayList<>(List.of(Column.id(Id.DESIGN, Trial::id).ofEach()));
    for (int variable = 0; variable < space.variables().size(); variable++) {
      if (!variablesLeftOut.contains(variable)) {
        columns.add(
            variableColumn(space.variables().get(variable), space.offset(variable)).ofEach());
      }
    }
    for (Figure figure : figures) {
      columns.add(Column.ofEach(figure, Trial::whole).orNull());
    }
    for (SweepFormula formula : goals.formulas()) {
      columns.add(
          Column.real(formula.label(), "a formula of the sweep", formula::value).orNull().ofEach());
    }
    return columns;
  }

  private Table<Trial[]> table(String name) {
    List<Column<Trial[]>> columns = valueColumns(List.of());
    standingColumns().forEach(column -> columns.add(column.ofEach()));
    return new Table<>(name, columns);
  }

  private List<Column<Trial>> standingColumns() {
    List<Column<Trial>> columns = new ArrayList<>();
    if (result.trials().get(0).generation() != null) {
      columns.add(
          Column.integer(
              GENERATION,
              ColumnType.INT,
              "the batch of the search",
              trial -> Column.orNull(trial.generation())));
    }
    if (!goals.requirements().isEmpty()) {
      Column<Trial> meets =
          Column.integer(
              MEETS_REQUIREMENTS, ColumnType.BOOLEAN, "it meets every requirement", this::meets);
      columns.add(prunes ? meets.orNull() : meets);
    }
    if (!goals.goals().isEmpty()) {
      BitSet front = new BitSet();
      result.front().forEach(trial -> front.set(trial.id()));
      columns.add(Column.flag(PARETO, "it is on the front", trial -> front.get(trial.id())));
    }
    if (prunes) {
      columns.add(
          Column.flag(
              PRUNED, "it was proved to be off the front, and not finished", Trial::isPruned));
    }
    Map<Integer, Trial> confirmations = result.confirmations();
    if (confirmations != null) {
      columns.add(
          Column.<Trial>integer(
                  CONFIRMED,
                  ColumnType.BOOLEAN,
                  "it meets every requirement on a closer look",
                  trial -> meets(confirmations.get(trial.id())))
              .orNull());
    }
    if (!space.variables().isEmpty()) {
      columns.add(Column.text(ERROR, "why it cannot exist", Trial::error).orNull());
    }
    return columns;
  }

  private long meets(@Nullable Trial trial) {
    return trial == null || trial.isPruned() ? Column.NO_INTEGER : goals.areMetBy(trial) ? 1 : 0;
  }

  private static Column<Trial> variableColumn(Variable variable, int at) {
    Function<Trial, String> text = trial -> variable.text(trial.candidate().point(), at);
    String meaning = "a parameter of the sweep";
    return switch (variable.type()) {
      case INT, LONG ->
          Column.integer(
              variable.name(),
              ColumnType.LONG,
              meaning,
              trial -> Long.parseLong(text.apply(trial)));
      case DOUBLE ->
          Column.real(
              variable.name(), meaning, trial -> variable.number(trial.candidate().point(), at));
      case BOOLEAN ->
          Column.flag(variable.name(), meaning, trial -> Boolean.parseBoolean(text.apply(trial)));
      case TEXT, TIME -> Column.text(variable.name(), meaning, text);
    };
  }
}
