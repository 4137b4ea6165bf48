package org.orbitsweep.engine.view;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.orbitsweep.engine.table.Figure;
import org.orbitsweep.engine.table.Id;

/**
 * A part of the report's page for one design. Every kind but {@link Scripted} is generic, so that a
 * new output needs no JavaScript. A picture with nothing to draw is left out.
 */
public sealed interface Picture extends View {
  PageSlot slot();

  /**
   * A map of every figure that some table has for each site, with a chart by latitude.
   *
   * @param opensOn the map opens on the first of these figures that differs from site to site
   */
  record SiteMap(PageSlot slot, List<Figure> opensOn, @Nullable CoverCurve curve)
      implements Picture {}

  /**
   * The share of the sites' weight that has been covered, against time.
   *
   * @param table the table that has {@code firstCovered} for each site
   * @param percentiles by percent, the summary's figures that sketch the curve without that table
   */
  record CoverCurve(String table, Figure firstCovered, Map<Integer, Figure> percentiles) {}

  /**
   * The share of the sites' weight that lies at or under each value of a figure of the sites.
   *
   * @param charts for each chart, the figures of its curves, which have one unit
   * @param across the caption of the horizontal axis
   * @param share what follows "Sites" or "Area" in the caption of the vertical axis
   * @param nullMeans what follows "those with" for the sites whose figure is null
   */
  record SiteCurves(
      PageSlot slot, List<List<Figure>> charts, String across, String share, String nullMeans)
      implements Picture {}

  /**
   * A histogram for each of some columns of a table.
   *
   * @param weight the column that gives each row's weight, or null to count rows
   * @param up the caption of the vertical axis
   * @param ifAbsent the note in place of {@code note} if the run did not write the table
   */
  record Histograms(
      PageSlot slot,
      String table,
      List<Distribution> charts,
      @Nullable String weight,
      String up,
      String note,
      String ifAbsent)
      implements Picture {}

  /**
   * One chart of {@link Histograms}.
   *
   * @param isLogarithmic whether the bins have equal ratios, and not equal widths
   * @param percentiles by percent, the summary's figures that are marked on the chart
   */
  record Distribution(Figure figure, boolean isLogarithmic, Map<Integer, Figure> percentiles) {}

  /**
   * A menu of a table's figures, and a bar for each of the rows that fare worst in the chosen one.
   *
   * @param namedBy the id that names a row: a satellite, a site or a station
   * @param opensOn the menu opens on the first of these figures that has a value
   * @param isMostFirst whether the bars are of the rows with the most of the figure instead
   */
  record Ranking(
      PageSlot slot, SortedRows rows, Id namedBy, List<Figure> opensOn, boolean isMostFirst)
      implements Picture {
    public Ranking(PageSlot slot, SortedRows rows, Id namedBy, List<Figure> opensOn) {
      this(slot, rows, namedBy, opensOn, false);
    }

    public Ranking mostFirst() {
      return new Ranking(slot, rows, namedBy, opensOn, true);
    }
  }

  /**
   * A table to sort. It shows the headline figures among its columns, or else all its figures.
   *
   * @param keys the columns that identify a row, each with its heading
   */
  record SortableTable(PageSlot slot, SortedRows rows, List<Map.Entry<String, String>> keys)
      implements Picture {}

  /**
   * A picture that a script of the report draws, from {@link Timeline}s and {@link SortedRows}.
   *
   * @param script its key in {@code SCRIPTED} of page.js
   * @param settings the tables and columns that the script reads, by the script's names for them
   */
  record Scripted(PageSlot slot, String script, Map<String, String> settings) implements Picture {}
}
