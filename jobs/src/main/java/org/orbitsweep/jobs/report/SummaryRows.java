package org.orbitsweep.jobs.report;

import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.orbitsweep.jobs.results.StoredResult;
import org.orbitsweep.jobs.results.StoredTable;

/** The summary's rows, and the choice of the designs that get pictures of their own. */
final class SummaryRows {
  private static final int MOST_VALUES = 100_000;

  /** The front first, and then a scattering that favours no parameter. */
  private record Ranked(int id, int rank, List<@Nullable Object> cells) {
    static final Comparator<Ranked> ORDER =
        Comparator.comparingInt(Ranked::rank).thenComparingInt(row -> row.id() * 0x9E3779B9);
  }

  private static final int IMPOSSIBLE = 2;

  private final List<Ranked> kept;

  SummaryRows(StoredResult result, PageData page) throws IOException {
    StoredTable summary = result.table("summary");
    List<String> columns = summary.columns();
    int pareto = columns.indexOf("pareto");
    int error = columns.indexOf("error");
    TopK<Ranked> first = new TopK<>(MOST_VALUES / columns.size(), Ranked.ORDER);
    summary.scan(
        columns,
        row -> {
          List<@Nullable Object> cells = row.values();
          cells.replaceAll(PageData::brief);
          boolean onFront = pareto >= 0 && row.number(pareto) == 1;
          boolean impossible = error >= 0 && row.value(error) != null;
          first.offer(new Ranked(row.id(0), onFront ? 0 : impossible ? IMPOSSIBLE : 1, cells));
        });
    kept = first.sorted();
    PageTable sheet = new PageTable(columns);
    kept.stream()
        .sorted(Comparator.comparingInt(Ranked::id))
        .forEach(row -> sheet.rows().add(row.cells()));
    page.put("summary", sheet);
    if (kept.size() < summary.rows()) {
      page.note(
          "trade",
          "Shows %,d of %,d designs: the Pareto front first, and then a sample of the rest.",
          kept.size(),
          summary.rows());
    }
  }

  /** The ids of the first few that can exist. */
  List<Integer> first(int count) {
    return kept.stream()
        .filter(row -> row.rank() != IMPOSSIBLE)
        .limit(count)
        .map(Ranked::id)
        .toList();
  }
}
