package org.orbitsweep.jobs.report;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.hadoop.fs.Path;
import org.orbitsweep.jobs.filesystem.Storage;
import org.orbitsweep.jobs.results.StoredManifest;
import org.orbitsweep.jobs.results.StoredResult;
import org.orbitsweep.jobs.results.StoredTable;

/** Makes the page of a result. */
public final class Report {
  private static final String FILE = "report.html";
  private static final String D3 = "/META-INF/resources/webjars/d3/7.9.0/";
  private static final List<String> SCRIPTS =
      List.of(
          "parts.js",
          "world.js",
          "coverage.js",
          "stations.js",
          "ground.js",
          "trade.js",
          "ensemble.js",
          "page.js");
  private static final Pattern SLOT = Pattern.compile("/\\*(\\w+)\\*/");

  private static final int MOST_MAP_VALUES = 360_000;
  private static final int MOST_PLACES = 20_000;
  private static final int MOST_BAND_VALUES = 40_000;

  /** A sweep's maps are not made coarser than this for the sake of more designs. */
  private static final int ENOUGH_PLACES = 2_000;

  private static final int MOST_DESIGNS = 100;
  private static final int MOST_DESIGNS_WITH_TIMELINES = 12;
  private static final int MOST_WARNINGS = 20;

  private final StoredResult result;
  private final PageData page = new PageData();

  private Report(StoredResult result) {
    this.result = result;
  }

  /** Writes report.html into the result's folder, and returns its path. */
  public static String write(StoredResult result) throws IOException {
    return result.write(FILE, new Report(result).html());
  }

  /** The page, without writing it. */
  public static String htmlOf(StoredResult result) throws IOException {
    return new Report(result).html();
  }

  /** Whether a folder holds a report, of whatever result. */
  public static boolean existsIn(String folder) throws IOException {
    Path file = new Path(Storage.path(folder), FILE);
    return Storage.of(file, Storage.configuration()).exists(file);
  }

  private String html() throws IOException {
    addManifest();
    SummaryRows designs = new SummaryRows(result, page);
    page.put("pictured", result.has("sites") ? addSites(designs) : addEnsemble(designs));
    StringBuilder scripts = new StringBuilder();
    for (String script : SCRIPTS) {
      scripts.append(resource(script));
    }
    Map<String, String> slots =
        Map.of(
            "style", resource("report.css"),
            "data", page.toJson(),
            "land", resource("world-atlas/land-110m.json"),
            "licences", resource(D3 + "LICENSE") + "\n" + resource("world-atlas/LICENSE"),
            "d3", resource(D3 + "dist/d3.min.js"),
            "scripts", scripts.toString());
    return SLOT.matcher(resource(FILE))
        .replaceAll(
            slot -> Matcher.quoteReplacement(Objects.requireNonNull(slots.get(slot.group(1)))));
  }

  private void addManifest() {
    StoredManifest manifest = result.manifest();
    page.put("title", result.name());
    page.put("version", manifest.text("product_version"));
    page.put("start", manifest.text("scenario", "start"));
    page.put("minimize", manifest.texts("scenario", "sweep", "minimize"));
    page.put("maximize", manifest.texts("scenario", "sweep", "maximize"));
    page.put("mask", manifest.number("scenario", "visibility", "min_elevation_deg").orElse(0));
    List<String> warnings = manifest.texts("warnings");
    page.put(
        "warnings",
        warnings.stream().limit(MOST_WARNINGS).map(text -> PageData.brief(text, 500)).toList());
    if (warnings.size() > MOST_WARNINGS) {
      page.note("warnings", "manifest.json has %,d more.", warnings.size() - MOST_WARNINGS);
    }
    Map<String, Double> rows = new LinkedHashMap<>();
    result
        .tables()
        .forEach(table -> rows.put(table, manifest.number("row_counts", table).orElse(0)));
    page.put("rowCounts", rows);
  }

  /** Returns the designs that have pictures, which share the page's room for values. */
  private List<Integer> addSites(SummaryRows designs) throws IOException {
    StoredTable sites = result.table("sites");
    SiteFigures figures = new SiteFigures(result);
    int placesInAll = MOST_MAP_VALUES / Math.max(1, figures.count());
    int placesEach = (int) Math.min(sites.rows() + 1, ENOUGH_PLACES + Places.MOST_STATIONS);
    int most =
        Timelines.TABLES.stream().anyMatch(result::has)
            ? MOST_DESIGNS_WITH_TIMELINES
            : MOST_DESIGNS;
    List<Integer> pictured = designs.first(Math.min(most, placesInAll / placesEach));
    Places places =
        new Places(sites, Math.min(MOST_PLACES, placesInAll / Math.max(1, pictured.size())), page);
    page.put("figures", figures.at(places, pictured));
    new Timelines(result, pictured, places, page).addAll();
    return pictured;
  }

  private List<Integer> addEnsemble(SummaryRows designs) throws IOException {
    List<Integer> pictured = designs.first(MOST_DESIGNS);
    if (result.has("ensemble_passes")) {
      page.put("distributions", Distributions.of(result.table("ensemble_passes"), pictured));
    }
    StoredTable bands = result.table("ensemble_bands");
    TopK<double[]> first = new TopK<>(MOST_BAND_VALUES / bands.columns().size(), Arrays::compare);
    bands.scan(
        bands.columns(),
        row -> {
          if (pictured.contains(row.id(0))) {
            first.offer(row.numbers());
          }
        });
    PageTable sheet = new PageTable(bands.columns());
    first.sorted().forEach(sheet::add);
    page.put("bands", sheet);
    if (first.offered() > sheet.rows().size()) {
      page.note("bands", "Holds the first %,d of %,d bands.", sheet.rows().size(), first.offered());
    }
    return pictured;
  }

  private static String resource(String name) throws IOException {
    try (InputStream in = Objects.requireNonNull(Report.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
  }
}
