package org.orbitsweep.jobs.report;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.orbitsweep.engine.study.SummaryTables;
import org.orbitsweep.engine.table.Figure;
import org.orbitsweep.engine.table.Id;
import org.orbitsweep.engine.table.Unit;
import org.orbitsweep.engine.view.Headlines;
import org.orbitsweep.engine.view.RunFacts;
import org.orbitsweep.engine.view.Views;
import org.orbitsweep.jobs.results.StoredManifest;
import org.orbitsweep.jobs.results.StoredResult;
import org.orbitsweep.jobs.results.StoredTable;

/**
 * The summary's rows and headlines, and the choice of the designs that get pictures of their own.
 */
final class SummaryRows {
  private static final int MOST_VALUES = 150_000;
  private static final int MOST_EXACT_ROWS = 500;
  private static final int ON_FRONT = -1;
  private static final int PRUNED = Integer.MAX_VALUE - 1;
  private static final int IMPOSSIBLE = Integer.MAX_VALUE;
  private static final List<String> STANDING =
      List.of(
          Id.DESIGN.column(),
          SummaryTables.GENERATION,
          SummaryTables.MEETS_REQUIREMENTS,
          SummaryTables.PARETO,
          SummaryTables.PRUNED,
          SummaryTables.CONFIRMED,
          SummaryTables.ERROR);

  /**
   * A row of the summary. Equal ranks are ordered by a hash of the id, which favours no parameter.
   */
  private record Ranked(int id, int rank, List<@Nullable Object> cells) {
    static final Comparator<Ranked> ORDER =
        Comparator.comparingInt(Ranked::rank).thenComparingInt(row -> row.id() * 0x9E3779B9);
  }

  private final List<String> columns;
  private final boolean isFrontOnly;
  private final Headlines headlines;
  private final List<Ranked> kept;
  private final Map<Integer, Ranked> keptById = new HashMap<>();

  SummaryRows(StoredResult result, Views views, PageData page) throws IOException {
    StoredTable summary = result.table(SummaryTables.SUMMARY);
    columns = new ArrayList<>(summary.columns());
    isFrontOnly = result.manifest().text("scenario", "sweep", "front_only").equals("true");
    page.put("frontOnly", isFrontOnly);
    page.declare(summary, true);
    List<String> formulas = addFormulas(result.manifest(), page);
    List<Figure> figures =
        Declarations.figuresOf(summary).stream()
            .filter(figure -> !formulas.contains(figure.name()))
            .toList();
    page.put(
        "parameters",
        columns.stream()
            .filter(
                column ->
                    !isStanding(column)
                        && !formulas.contains(column)
                        && !Declarations.names(figures).contains(column))
            .toList());
    headlines = new Headlines(views, factsOf(result.tables(), summary, figures));
    List<Spread> spreads =
        isFailureStudy(result.manifest()) && !isFrontOnly
            ? headlines.figures().stream()
                .filter(figure -> figure.better() != Figure.Better.NEITHER)
                .map(figure -> Spread.of(summary, figure))
                .toList()
            : List.of();
    if (!spreads.isEmpty()) {
      page.put("spreads", spreads.stream().map(Spread::describe).toList());
    }
    kept =
        keep(
            summary,
            spreads.stream().map(Spread::worstDesign).toList(),
            page.room(MOST_VALUES) / columns.size());
    kept.forEach(row -> keptById.put(row.id(), row));
    addIntact(result, page);
    for (String name : addGoals(result.manifest(), page)) {
      addFigureOfGroup(result, name, page);
    }
    page.put(
        "summary",
        new PageTable(
            columns,
            kept.stream()
                .sorted(Comparator.comparingInt(Ranked::id))
                .map(row -> kept.size() <= MOST_EXACT_ROWS ? exact(row.cells()) : row.cells())
                .toList()));
    if (kept.size() < summary.rows()) {
      page.note(
          "trade",
          "Shows %,d of %,d designs: the Pareto front first, and then a sample of the rest.",
          kept.size(),
          summary.rows());
    }
  }

  /** Without front_only, a parameter may be called pruned. */
  private boolean isStanding(String column) {
    return STANDING.contains(column) && (isFrontOnly || !column.equals(SummaryTables.PRUNED));
  }

  /** Declares each formula as a figure, and returns their names. */
  private static List<String> addFormulas(StoredManifest manifest, PageData page) {
    List<String> names = manifest.texts("scenario", "sweep", "formulas");
    for (String name : names) {
      Figure figure =
          Figure.of(
              name,
              name,
              Unit.NUMBER,
              "the formula "
                  + PageData.brief(manifest.text("scenario", "sweep", "formulas", name)));
      page.declare(SummaryTables.SUMMARY, name, Declarations.describe(figure, name, false));
    }
    return names;
  }

  /**
   * Adds what a study of failures has drawn, and its intact constellation. Older results have
   * neither.
   */
  private static void addIntact(StoredResult result, PageData page) throws IOException {
    if (result.has(SummaryTables.INTACT)) {
      StoredTable intact = result.table(SummaryTables.INTACT);
      PageTable rows = new PageTable(intact.columns());
      intact.scan(
          intact.columns(),
          row -> {
            List<@Nullable Object> cells = row.values();
            cells.replaceAll(PageData::brief);
            rows.rows().add(exact(cells));
          });
      page.put("intact", rows);
      page.put("failureCases", Objects.requireNonNull(result.manifest().at("failure_cases")));
    }
  }

  /**
   * Keeps every digit of a row. PageData would round its doubles, and a script that rounded them
   * again could show a last digit that differs from the terminal's.
   */
  private static List<@Nullable Object> exact(List<@Nullable Object> cells) {
    List<@Nullable Object> copy = new ArrayList<>(cells);
    copy.replaceAll(
        cell ->
            cell instanceof Double number && Double.isFinite(number)
                ? BigDecimal.valueOf(number)
                : cell);
    return copy;
  }

  private static RunFacts factsOf(List<String> tables, StoredTable summary, List<Figure> figures) {
    double[] greatest = new double[figures.size()];
    Arrays.fill(greatest, Double.NaN);
    summary.scan(
        Declarations.names(figures),
        row -> {
          for (int k = 0; k < greatest.length; k++) {
            greatest[k] =
                Double.isNaN(greatest[k]) || row.number(k) > greatest[k]
                    ? row.number(k)
                    : greatest[k];
          }
        });
    return new RunFacts(tables, figures, figure -> greatest[figures.indexOf(figure)]);
  }

  private static boolean isFailureStudy(StoredManifest manifest) {
    return manifest.parts("scenario", "sweep", "parameters").stream()
        .anyMatch(parameter -> parameter.text("of").equalsIgnoreCase("satellites"));
  }

  /**
   * Keeps the front first, then the worst cases of a failure study, then the designs that were run
   * again for confirmation, and then a sample of the rest, with pruned designs last.
   */
  private List<Ranked> keep(StoredTable summary, List<Integer> worstCases, int most) {
    TopK<Ranked> first = new TopK<>(most, Ranked.ORDER);
    summary.scan(
        columns,
        row -> {
          List<@Nullable Object> cells = row.values();
          cells.replaceAll(PageData::brief);
          int rank;
          if (cell(cells, SummaryTables.ERROR) != null) {
            rank = IMPOSSIBLE;
          } else if (Objects.equals(cell(cells, SummaryTables.PARETO), true)) {
            rank = ON_FRONT;
          } else if (isFrontOnly && Objects.equals(cell(cells, SummaryTables.PRUNED), true)) {
            rank = PRUNED;
          } else if (worstCases.contains(row.id(0))) {
            rank = worstCases.indexOf(row.id(0));
          } else {
            rank = worstCases.size() + (cell(cells, SummaryTables.CONFIRMED) != null ? 0 : 1);
          }
          first.offer(new Ranked(row.id(0), rank, cells));
        });
    return first.sorted();
  }

  private @Nullable Object cell(List<@Nullable Object> cells, String column) {
    int at = columns.indexOf(column);
    return at < 0 ? null : cells.get(at);
  }

  /** Returns the names of the figures that the goals and the requirements judge. */
  private static Set<String> addGoals(StoredManifest manifest, PageData page) {
    Set<String> named = new LinkedHashSet<>();
    List<Map<String, Object>> goals = new ArrayList<>();
    for (String verb : List.of("minimize", "maximize")) {
      for (String name : manifest.texts("scenario", "sweep", verb)) {
        named.add(name);
        goals.add(Map.of("column", name, "maximize", verb.equals("maximize")));
      }
    }
    List<Map<String, Object>> requirements = new ArrayList<>();
    for (String name : manifest.texts("scenario", "sweep", "require")) {
      named.add(name);
      requirements.add(
          Map.of(
              "column",
              name,
              "min",
              limit(manifest, name, "min"),
              "max",
              limit(manifest, name, "max")));
    }
    page.put("goals", goals);
    page.put("requirements", requirements);
    return named;
  }

  /**
   * A requirement's bound, or NaN without one. The manifest keeps it as the text that was written.
   */
  private static double limit(StoredManifest manifest, String name, String side) {
    try {
      return Double.parseDouble(manifest.text("scenario", "sweep", "require", name, side));
    } catch (NumberFormatException none) {
      return Double.NaN;
    }
  }

  /** Adds a column for a goal such as {@code Kenya.max_gap_s}, so that it can be an axis. */
  private void addFigureOfGroup(StoredResult result, String name, PageData page)
      throws IOException {
    int dot = name.lastIndexOf('.');
    if (columns.contains(name) || dot < 0 || !result.has("groups")) {
      return;
    }
    String group = name.substring(0, dot);
    StoredTable groups = result.table("groups");
    for (Figure figure : Declarations.figuresOf(groups)) {
      if (figure.name().equals(name.substring(dot + 1))) {
        Map<Integer, Double> values = new HashMap<>();
        kept.forEach(row -> values.put(row.id(), Double.NaN));
        groups.scan(
            List.of(Id.DESIGN.column(), "group", figure.name()),
            row -> {
              if (group.equals(row.value(1))) {
                values.replace(row.id(0), row.number(2));
              }
            });
        columns.add(name);
        kept.forEach(row -> row.cells().add(values.get(row.id())));
        page.declare(
            SummaryTables.SUMMARY,
            name,
            Declarations.describe(figure, group + ": " + figure.label(), true));
      }
    }
  }

  /** The ids of the designs on the page that have figures. */
  List<Integer> possible() {
    return kept.stream().filter(row -> row.rank() < PRUNED).map(Ranked::id).toList();
  }

  Headlines headlines() {
    return headlines;
  }

  /**
   * The ids of the first designs that have rows in other tables. In a search and under front_only,
   * only the front has such rows, and otherwise every design that can exist.
   */
  List<Integer> first(int count) {
    int lastRank =
        isFrontOnly || columns.contains(SummaryTables.GENERATION) ? ON_FRONT : IMPOSSIBLE - 1;
    return kept.stream()
        .filter(row -> row.rank() <= lastRank)
        .limit(count)
        .map(Ranked::id)
        .toList();
  }

  /** A design's value in a column, or null if the page does not hold it. */
  @Nullable Object value(int design, String column) {
    Ranked row = keptById.get(design);
    return row == null ? null : cell(row.cells(), column);
  }
}
