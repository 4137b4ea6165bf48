package org.orbitsweep.jobs.report;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.orbitsweep.engine.analysis.ensemble.EnsembleFigures;
import org.orbitsweep.engine.study.SummaryTables;
import org.orbitsweep.engine.table.Column;
import org.orbitsweep.engine.table.Figure;
import org.orbitsweep.jobs.results.StoredTable;
import org.orbitsweep.jobs.scenario.outputs.Outputs;

/**
 * Finds the declared figures among a stored table's columns. A result of an older version has
 * fewer.
 */
final class Declarations {
  private static final List<String> SUMMARIES =
      List.of(SummaryTables.SUMMARY, SummaryTables.CONFIRMATION);

  private Declarations() {}

  /** In the order of the table's columns. */
  static List<Figure> figuresOf(StoredTable table) {
    Stream<Figure> declared;
    if (SUMMARIES.contains(table.name())) {
      boolean isEnsemble = table.has(EnsembleFigures.PASSES_PER_DAY.name());
      declared =
          Outputs.figuresByNeed().values().stream()
              .flatMap(List::stream)
              .filter(figure -> EnsembleFigures.ALL.contains(figure) == isEnsemble);
    } else {
      declared =
          Outputs.tables().stream()
              .filter(each -> each.name().equals(table.name()))
              .<Column<?>>flatMap(each -> each.columns().stream())
              .flatMap(column -> Stream.ofNullable(column.figure()));
    }
    List<String> columns = table.columns();
    return declared
        .filter(figure -> table.has(figure.name()))
        .distinct()
        .sorted(Comparator.comparingInt(figure -> columns.indexOf(figure.name())))
        .toList();
  }

  /**
   * A figure for the page.
   *
   * @param isGathered whether its values stand for many sites or satellites
   */
  static Map<String, Object> describe(Figure figure, String label, boolean isGathered) {
    String meaning = figure.meaning().replace("`", "");
    String gathering =
        switch (figure.gathering()) {
          case NONE -> "";
          case SUM -> " This is the sum over all.";
          case MEAN -> " This is the weighted mean over all.";
          case LEAST -> " This is the least of all.";
          case GREATEST -> " This is the greatest of all.";
        };
    return Map.of(
        "label",
        label,
        "unit",
        figure.unit().name(),
        "better",
        figure.better().name(),
        "meaning",
        Character.toUpperCase(meaning.charAt(0))
            + meaning.substring(1)
            + "."
            + (isGathered ? gathering : ""));
  }

  static List<String> names(List<Figure> figures) {
    return figures.stream().map(Figure::name).toList();
  }
}
