package org.orbitsweep.jobs.report;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.orbitsweep.engine.table.Id;
import org.orbitsweep.engine.view.Picture;
import org.orbitsweep.jobs.results.StoredResult;
import org.orbitsweep.jobs.results.StoredTable;

/**
 * The share of the sites' weight that has been covered against time, for all sites and for the
 * first groups.
 */
final class CoverCurves {
  private static final int STEPS = 400;
  private static final int MOST_GROUPS = 6;

  private CoverCurves() {}

  /**
   * The curves of each design. If the run did not write the curve's table, they are sketched from
   * the summary's percentiles.
   */
  static Map<Integer, List<Map<String, Object>>> of(
      Picture.CoverCurve declared,
      StoredResult result,
      SummaryRows summary,
      Places places,
      List<Integer> designs,
      PageData page)
      throws IOException {
    if (!result.has(declared.table())) {
      return sketches(declared, summary, designs);
    }
    StoredTable coverage = result.table(declared.table());
    if (!coverage.has(declared.firstCovered().name())) {
      return Map.of();
    }
    // The index of the curve of each site's group, or 0 for none. Curve 0 counts all sites.
    byte[] curveOf = new byte[places.siteCount()];
    List<String> groups = findGroups(result.table("sites"), curveOf, page);
    double[] totals = new double[groups.size() + 1];
    for (int site = 0; site < curveOf.length; site++) {
      totals[0] += places.weight(site);
      totals[curveOf[site]] += curveOf[site] == 0 ? 0 : places.weight(site);
    }
    Map<Integer, List<Histogram>> all = new TreeMap<>();
    designs.forEach(
        design ->
            all.put(
                design,
                Stream.generate(() -> new Histogram(STEPS, false)).limit(totals.length).toList()));
    Map<Integer, double[]> unseen = new HashMap<>();
    List<String> columns =
        List.of(Id.DESIGN.column(), Id.SITE.column(), declared.firstCovered().name());
    coverage.scan(
        columns,
        row ->
            all.getOrDefault(row.id(0), List.of())
                .forEach(histogram -> histogram.widen(row.number(2))));
    coverage.scan(
        columns,
        row -> {
          List<Histogram> histograms = all.get(row.id(0));
          if (histograms != null) {
            double[] missed =
                unseen.computeIfAbsent(row.id(0), design -> new double[totals.length]);
            for (int curve :
                curveOf[row.id(1)] == 0 ? new int[] {0} : new int[] {0, curveOf[row.id(1)]}) {
              histograms.get(curve).add(row.number(2), places.weight(row.id(1)));
              missed[curve] += Double.isNaN(row.number(2)) ? places.weight(row.id(1)) : 0;
            }
          }
        });
    Map<Integer, List<Map<String, Object>>> curves = new TreeMap<>();
    unseen.forEach(
        (design, missed) -> {
          List<Map<String, Object>> ofDesign = new ArrayList<>();
          for (int curve = 0; curve < totals.length; curve++) {
            List<List<Double>> points =
                points(Objects.requireNonNull(all.get(design)).get(curve).table(), missed[curve]);
            ofDesign.add(
                curve == 0
                    ? Map.of("points", points)
                    : Map.of("points", points, "group", groups.get(curve - 1)));
          }
          curves.put(design, ofDesign);
        });
    return curves;
  }

  /**
   * Returns the first groups, or none if all sites are in the same group, and fills {@code
   * curveOf}.
   */
  private static List<String> findGroups(StoredTable sites, byte[] curveOf, PageData page) {
    List<String> columns = List.of(Id.SITE.column(), "group");
    Map<String, Integer> firstSite = new HashMap<>();
    sites.scan(
        columns, row -> firstSite.merge(Objects.toString(row.value(1), ""), row.id(0), Math::min));
    if (firstSite.size() < 2) {
      return List.of();
    }
    firstSite.remove("");
    List<String> groups =
        firstSite.entrySet().stream()
            .sorted(Map.Entry.comparingByValue())
            .limit(MOST_GROUPS)
            .map(Map.Entry::getKey)
            .toList();
    if (firstSite.size() > MOST_GROUPS) {
      page.note("curves", "Draws the first %d of %,d groups.", MOST_GROUPS, firstSite.size());
    }
    sites.scan(
        columns,
        row ->
            curveOf[row.id(0)] = (byte) (1 + groups.indexOf(Objects.toString(row.value(1), ""))));
    return groups.stream().map(group -> PageData.brief(group, 80)).toList();
  }

  /**
   * The share at the end of each bin in which it grows. It ends at exactly 1 if no weight is
   * missed.
   */
  private static List<List<Double>> points(PageTable bins, double missedWeight) {
    List<double[]> sums = new ArrayList<>();
    double sum = 0;
    for (List<@Nullable Object> bin : bins.rows()) {
      if (bin.get(1) instanceof Double end && bin.get(2) instanceof Double weight && weight > 0) {
        sum += weight;
        sums.add(new double[] {end, sum});
      }
    }
    double total = sum + missedWeight;
    return sums.stream().map(point -> List.of(point[0], point[1] / total)).toList();
  }

  private static Map<Integer, List<Map<String, Object>>> sketches(
      Picture.CoverCurve declared, SummaryRows summary, List<Integer> designs) {
    Map<Integer, List<Map<String, Object>>> curves = new TreeMap<>();
    for (int design : designs) {
      List<List<Double>> points = new ArrayList<>();
      new TreeMap<>(declared.percentiles())
          .forEach(
              (percent, figure) -> {
                if (summary.value(design, figure.name()) instanceof Double seconds) {
                  points.add(List.of(seconds, percent / 100.0));
                }
              });
      if (!points.isEmpty()) {
        curves.put(design, List.of(Map.of("points", points, "isSketch", true)));
      }
    }
    return curves;
  }
}
