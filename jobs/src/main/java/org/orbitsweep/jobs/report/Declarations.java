package org.orbitsweep.jobs.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.orbitsweep.engine.study.SummaryTables;
import org.orbitsweep.engine.table.Column;
import org.orbitsweep.engine.table.Figure;
import org.orbitsweep.jobs.results.StoredTable;
import org.orbitsweep.jobs.scenario.outputs.Outputs;

/**
 * Matches a stored table's columns with the figures that outputs declare. An older result has
 * fewer.
 */
final class Declarations {
  private static final List<String> SUMMARIES =
      List.of(SummaryTables.SUMMARY, SummaryTables.CONFIRMATION);

  private Declarations() {}

  /** The table's figures, in the order of its columns. */
  static List<Figure> figuresOf(StoredTable table) {
    Stream<Figure> declared;
    if (SUMMARIES.contains(table.name())) {
      declared = ofSummary(table).stream();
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
   * Two outputs may give one column different meanings, as coverage and ensembles do with the count
   * of passes. Such outputs never run together, so the output that explains more columns wrote it.
   */
  private static List<Figure> ofSummary(StoredTable summary) {
    List<List<Figure>> likeliestFirst =
        Outputs.figuresOfEachOutput().stream()
            .map(figures -> figures.stream().filter(figure -> summary.has(figure.name())).toList())
            .sorted(Comparator.comparingInt(figures -> -figures.size()))
            .toList();
    List<Figure> found = new ArrayList<>();
    for (List<Figure> figures : likeliestFirst) {
      if (Collections.disjoint(names(found), names(figures))) {
        found.addAll(figures);
      }
    }
    return found;
  }

  /**
   * A figure as the page's scripts read it.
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
