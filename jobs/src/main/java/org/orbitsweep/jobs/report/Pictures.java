package org.orbitsweep.jobs.report;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.orbitsweep.engine.view.PageSlot;
import org.orbitsweep.engine.view.Picture;
import org.orbitsweep.engine.view.RunFacts;
import org.orbitsweep.engine.view.SortedRows;
import org.orbitsweep.engine.view.Views;
import org.orbitsweep.jobs.results.StoredResult;

/** Turns the pictures that outputs declare into the list that page.js draws from. */
final class Pictures {
  /** The report's own pictures, which show the figures of every output. */
  private static final List<Picture> OWN =
      List.of(
          new Picture.Scripted(PageSlot.of("groups", "Groups", 30), "groups", Map.of()),
          new Picture.Scripted(PageSlot.of("sites", "Named sites", 60), "namedSites", Map.of()));

  private final StoredResult result;
  private final PageData page;
  private final List<Picture> shown;

  Pictures(StoredResult result, Views views, RunFacts run, PageData page) {
    this.result = result;
    this.page = page;
    shown =
        Stream.concat(OWN.stream(), views.ofKind(Picture.class).stream())
            .filter(picture -> picture.slot().condition().test(run))
            .sorted(Comparator.comparingInt(picture -> picture.slot().rank()))
            .toList();
  }

  /** The page has one map, which is the first that is declared. */
  Optional<Picture.SiteMap> map() {
    return shown.stream()
        .filter(Picture.SiteMap.class::isInstance)
        .map(Picture.SiteMap.class::cast)
        .findFirst();
  }

  /** The rows that the generic pictures need on the page. */
  List<SortedRows> listings() {
    List<SortedRows> listings = new ArrayList<>();
    for (Picture picture : shown) {
      if (picture instanceof Picture.Ranking ranking) {
        listings.add(ranking.rows());
      } else if (picture instanceof Picture.SortableTable table) {
        listings.add(table.rows());
      }
    }
    return listings;
  }

  /** Takes the designs that get pictures. */
  void addAll(List<Integer> designs, SiteFigures siteFigures) throws IOException {
    List<Map<String, Object>> described = new ArrayList<>();
    for (Picture picture : shown) {
      if (picture instanceof Picture.SiteMap && map().filter(picture::equals).isEmpty()) {
        continue;
      }
      Map<String, Object> members = new TreeMap<>(describe(picture, designs, siteFigures));
      members.put("section", picture.slot().section());
      members.put("heading", picture.slot().heading());
      described.add(members);
    }
    page.put("pictures", described);
  }

  private Map<String, Object> describe(
      Picture picture, List<Integer> designs, SiteFigures siteFigures) throws IOException {
    if (picture instanceof Picture.SiteMap map) {
      return Map.of("kind", "siteMap", "opensOn", siteFigures.keysOf(map.opensOn()));
    }
    if (picture instanceof Picture.SiteCurves curves) {
      return Map.of(
          "kind",
          "siteCurves",
          "charts",
          curves.charts().stream().map(siteFigures::keysOf).toList(),
          "across",
          curves.across(),
          "share",
          curves.share(),
          "nullMeans",
          curves.nullMeans());
    }
    if (picture instanceof Picture.Histograms histograms) {
      boolean isWritten = result.has(histograms.table());
      return Map.of(
          "kind",
          "histograms",
          "table",
          histograms.table(),
          "up",
          histograms.up(),
          "note",
          isWritten ? histograms.note() : histograms.ifAbsent(),
          "charts",
          isWritten
              ? Distributions.of(result.table(histograms.table()), histograms, designs, page)
              : Map.of());
    }
    if (picture instanceof Picture.Ranking ranking) {
      return Map.of(
          "kind",
          "ranking",
          "table",
          ranking.rows().table(),
          "namedBy",
          ranking.namedBy().column(),
          "opensOn",
          Declarations.names(ranking.opensOn()),
          "isMostFirst",
          ranking.isMostFirst());
    }
    if (picture instanceof Picture.SortableTable table) {
      return Map.of(
          "kind",
          "sortableTable",
          "table",
          table.rows().table(),
          "keys",
          table.keys().stream()
              .map(key -> Map.of("column", key.getKey(), "label", key.getValue()))
              .toList());
    }
    Picture.Scripted scripted = (Picture.Scripted) picture;
    return Map.of("kind", "scripted", "script", scripted.script(), "settings", scripted.settings());
  }
}
