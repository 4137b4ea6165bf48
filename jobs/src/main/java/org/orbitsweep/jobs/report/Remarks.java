package org.orbitsweep.jobs.report;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.orbitsweep.engine.table.Figure;
import org.orbitsweep.engine.table.Id;
import org.orbitsweep.engine.view.Headlines;
import org.orbitsweep.engine.view.View;
import org.orbitsweep.jobs.results.StoredResult;

/** The words that the page shows in place of a headline figure whose value would mislead. */
final class Remarks {
  private Remarks() {}

  /** By design, and then by the name of the figure. */
  static Map<Integer, Map<String, String>> of(StoredResult result, SummaryRows summary)
      throws IOException {
    Headlines headlines = summary.headlines();
    List<Integer> designs = summary.possible();
    Map<Integer, List<Double>> windows = Windows.of(result.manifest(), summary, designs);
    Optional<View.SitesSeen> seen = headlines.sitesSeen();
    Map<Integer, Double> unseen =
        seen.isPresent() ? countUnseen(result, summary, seen.get()) : Map.of();
    Optional<Figure> unseenCount = seen.map(View.SitesSeen::unseenCount);

    Map<Integer, Map<String, String>> remarks = new TreeMap<>();
    for (int design : designs) {
      ToDoubleFunction<Figure> values =
          figure ->
              unseenCount.filter(figure::equals).isPresent()
                  ? unseen.getOrDefault(design, Double.NaN)
                  : valueOf(summary, design, figure);
      List<Double> window = windows.get(design);
      double seconds = window == null ? Double.NaN : window.get(1) - window.get(0);
      for (Figure figure : headlines.figures()) {
        headlines
            .remark(figure, values, seconds)
            .ifPresent(
                text ->
                    remarks
                        .computeIfAbsent(design, id -> new TreeMap<>())
                        .put(figure.name(), text));
      }
    }
    return remarks;
  }

  /** The number of sites never seen, for each design that misses some and has rows to count. */
  private static Map<Integer, Double> countUnseen(
      StoredResult result, SummaryRows summary, View.SitesSeen seen) throws IOException {
    Map<Integer, Double> counts = new HashMap<>();
    summary.possible().stream()
        .filter(design -> valueOf(summary, design, seen.share()) < 1)
        .forEach(design -> counts.put(design, 0.0));
    if (counts.isEmpty() || !result.has(seen.table())) {
      return Map.of();
    }
    result
        .table(seen.table())
        .scan(
            List.of(Id.DESIGN.column(), seen.zeroIfUnseen().name()),
            row -> {
              if (row.number(1) == 0) {
                counts.computeIfPresent(row.id(0), (design, count) -> count + 1);
              }
            });
    counts.values().removeIf(count -> count == 0);
    return counts;
  }

  private static double valueOf(SummaryRows summary, int design, Figure figure) {
    return summary.value(design, figure.name()) instanceof Number number
        ? number.doubleValue()
        : Double.NaN;
  }
}
