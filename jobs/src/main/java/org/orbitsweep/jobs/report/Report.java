package org.orbitsweep.jobs.report;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.hadoop.fs.Path;
import org.jspecify.annotations.Nullable;
import org.orbitsweep.engine.table.Figure;
import org.orbitsweep.engine.table.Id;
import org.orbitsweep.engine.view.Headlines;
import org.orbitsweep.engine.view.Picture;
import org.orbitsweep.engine.view.SortedRows;
import org.orbitsweep.engine.view.Timeline;
import org.orbitsweep.engine.view.Views;
import org.orbitsweep.jobs.filesystem.Storage;
import org.orbitsweep.jobs.json.JsonText;
import org.orbitsweep.jobs.results.StoredManifest;
import org.orbitsweep.jobs.results.StoredResult;
import org.orbitsweep.jobs.results.StoredTable;
import org.orbitsweep.jobs.scenario.outputs.Outputs;

/** Makes the page of a result. */
public final class Report {
  private static final String FILE = "report.html";
  private static final String D3 = "/META-INF/resources/webjars/d3/7.9.0/";
  private static final List<String> SCRIPTS =
      List.of(
          "units.js",
          "parts.js",
          "charts.js",
          "world.js",
          "cells.js",
          "coverage.js",
          "timeline.js",
          "sites.js",
          "ground.js",
          "links.js",
          "imaging.js",
          "network.js",
          "tracks.js",
          "pictures.js",
          "trade.js",
          "study.js",
          "page.js");
  private static final Pattern SLOT = Pattern.compile("/\\*(\\w+)\\*/");

  private static final int MOST_BYTES = 9_900_000;
  private static final double LEAST_SHARE_OF_ROOM = 1.0 / 16;
  private static final int MOST_MAP_VALUES = 360_000;
  private static final int MOST_PLACES = 20_000;

  /** A sweep's maps are not made coarser than this for the sake of more designs. */
  private static final int ENOUGH_PLACES = 2_000;

  private static final int MOST_DESIGNS = 100;
  private static final int MOST_DESIGNS_WITH_TIMELINES = 12;
  private static final int MOST_WARNINGS = 20;
  private static final int LONGEST_SCENARIO = 20_000;
  private static final int LONGEST_SATELLITE_NAME = 40;

  private final StoredResult result;
  private final Views views;
  private final PageData page;

  private Report(StoredResult result, Views views, double shareOfRoom) {
    this.views = views;
    this.result = result;
    page = new PageData(shareOfRoom);
  }

  /** Writes report.html into the result's folder, and returns its path. */
  public static String write(StoredResult result) throws IOException {
    return result.write(FILE, htmlOf(result));
  }

  /** The page, without writing it. */
  public static String htmlOf(StoredResult result) throws IOException {
    return htmlOf(result, Outputs.views());
  }

  static String htmlOf(StoredResult result, Views views) throws IOException {
    // The tables' limits suit a result with a few tables. Halve them all until the page fits.
    for (double shareOfRoom = 1; ; shareOfRoom /= 2) {
      String html = new Report(result, views, shareOfRoom).html();
      if (html.getBytes(StandardCharsets.UTF_8).length <= MOST_BYTES
          || shareOfRoom <= LEAST_SHARE_OF_ROOM) {
        return html;
      }
    }
  }

  /** Whether a folder holds a report, which may show an earlier result. */
  public static boolean existsIn(String folder) throws IOException {
    Path file = new Path(Storage.path(folder), FILE);
    return Storage.of(file, Storage.configuration()).exists(file);
  }

  private String html() throws IOException {
    addManifest();
    SummaryRows designs = new SummaryRows(result, views, page);
    Headlines headlines = designs.headlines();
    PageUnits.addTo(page);
    addHeadlines(headlines);
    page.put("remarks", Remarks.of(result, designs));
    Pictures pictures = new Pictures(result, views, headlines.run(), page);
    SiteFigures siteFigures = new SiteFigures(result, page);
    List<Integer> pictured =
        result.has("sites")
            ? addSites(designs, siteFigures, pictures)
            : designs.first(MOST_DESIGNS);
    page.put("pictured", pictured);
    page.put("windows", Windows.of(result.manifest(), designs, pictured));
    new DesignTables(result, pictured, page)
        .addAll(
            headlines,
            Stream.concat(views.ofKind(SortedRows.class).stream(), pictures.listings().stream())
                .toList());
    pictures.addAll(pictured, siteFigures);
    if (result.has("satellites")) {
      addSatelliteNames();
    }
    StringBuilder scripts = new StringBuilder();
    for (String script : SCRIPTS) {
      scripts.append(resource(script));
    }
    Map<String, String> slots =
        Map.of(
            "style", resource("report.css"),
            "data", page.toJson(),
            "land", resource("world-atlas/countries-50m.json"),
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
    page.put("setup", Setup.of(result));
    page.put(
        "scenario", PageData.brief(JsonText.pretty(manifest.at("scenario")), LONGEST_SCENARIO));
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

  /** The scripts know no figure by its name. They are told here which to show where. */
  private void addHeadlines(Headlines headlines) {

    page.put(
        "topics",
        headlines.topics().stream()
            .map(
                topic ->
                    Map.of("title", topic.title(), "figures", Declarations.names(topic.figures())))
            .toList());
    page.put(
        "errors",
        headlines.standardErrors().entrySet().stream()
            .collect(
                Collectors.toMap(pair -> pair.getKey().name(), pair -> pair.getValue().name())));

    page.put("groupFigures", Declarations.names(headlines.ofGroups()));
  }

  /** Returns the designs that have pictures, which share the page's room for values. */
  private List<Integer> addSites(SummaryRows designs, SiteFigures figures, Pictures pictures)
      throws IOException {
    StoredTable sites = result.table("sites");
    List<Timeline> timelines = views.ofKind(Timeline.class);
    int placesInAll = page.room(MOST_MAP_VALUES) / Math.max(1, figures.count());
    int placesEach = (int) Math.min(sites.rows() + 1, ENOUGH_PLACES + Places.MOST_NAMED);
    int most =
        timelines.stream().map(Timeline::table).anyMatch(result::has)
            ? MOST_DESIGNS_WITH_TIMELINES
            : MOST_DESIGNS;
    List<Integer> pictured = designs.first(Math.max(1, Math.min(most, placesInAll / placesEach)));
    Places places =
        new Places(
            result.manifest(),
            sites,
            Math.min(page.room(MOST_PLACES), placesInAll / Math.max(1, pictured.size())),
            page);
    Headlines headlines = designs.headlines();
    page.put("figures", figures.at(places, pictured));
    List<Figure> passCount = headlines.passCount().stream().toList();
    page.put("passCount", String.join("", figures.keysOf(passCount)));
    page.put(
        "siteTableShows",
        figures.keysOfEveryTable(
            Stream.concat(passCount.stream(), headlines.figures().stream()).toList()));
    Optional<Picture.CoverCurve> curve = pictures.map().map(Picture.SiteMap::curve);
    if (curve.isPresent()) {
      page.put("curves", CoverCurves.of(curve.get(), result, designs, places, pictured, page));
    }
    new Timelines(result, pictured, places, page).addAll(timelines);
    return pictured;
  }

  private void addSatelliteNames() throws IOException {
    List<String> columns = List.of(Id.DESIGN.column(), Id.SATELLITE.column(), "name");
    Set<List<Integer>> wanted = page.satellitesNamed();
    PageTable names = new PageTable(columns);
    result
        .table("satellites")
        .scan(
            columns,
            row -> {
              if (wanted.contains(List.of(row.id(0), row.id(1)))) {
                List<@Nullable Object> cells = row.values();
                cells.set(2, PageData.brief(String.valueOf(row.value(2)), LONGEST_SATELLITE_NAME));
                names.rows().add(cells);
              }
            });
    page.put("satellites", names);
  }

  private static String resource(String name) throws IOException {
    try (InputStream in = Objects.requireNonNull(Report.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
  }
}
