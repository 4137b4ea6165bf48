package org.orbitsweep.jobs.input.sites;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.orbitsweep.engine.visibility.Horizon;
import org.orbitsweep.jobs.input.BadInput;
import org.orbitsweep.jobs.input.SourceLine;
import org.orbitsweep.jobs.input.table.PropertyRows;
import org.orbitsweep.jobs.input.table.TableRow;
import org.orbitsweep.jobs.input.text.Json;

/** Reads the horizons that stand within the places' own records in one JSON file. */
public final class InlineHorizon {
  private static final List<String> COLUMNS = List.of("azimuth_deg", "elevation_deg");

  private final Consumer<String> warnings;
  private final HorizonPoints points;

  public InlineHorizon(Consumer<String> warnings) {
    this.warnings = warnings;
    points = new HorizonPoints(warnings);
  }

  /**
   * The row's horizon, if the row has one with any point. The JSON is a list of pairs, a list of
   * objects, or an object of two lists.
   */
  public Optional<Horizon> of(TableRow place) {
    return place
        .skyline()
        .map(json -> pointsOf(json, place.place()))
        .filter(found -> !found.isEmpty())
        .map(Horizon::new);
  }

  private List<Horizon.Point> pointsOf(Object json, SourceLine place) {
    PropertyRows rows = new PropertyRows(COLUMNS, List.of(), warnings);

    for (Map<String, Object> members : records(json, rows, place)) {
      TableRow row = rows.row(members, place);
      if (!COLUMNS.stream().allMatch(row::hasColumn)) {
        throw malformed(place);
      }
      points.addFromNorth(
          row.number("azimuth_deg", HorizonFile.AZIMUTH),
          row.number("elevation_deg", Site.ELEVATION),
          place);
    }
    rows.warnOfUnknown();
    return points.finish();
  }

  private static List<Map<String, Object>> records(
      Object json, PropertyRows rows, SourceLine place) {
    if (json instanceof List<?> points) {
      return points.stream().map(point -> record(point, place)).toList();
    }
    Map<String, List<?>> lists = new LinkedHashMap<>();
    ((Json.Item) json)
        .members()
        .forEach(
            (name, value) -> {
              if (value instanceof List<?> list) {
                lists.put(name, list);
              } else {
                rows.leaveOut(List.of(name), place);
              }
            });
    if (lists.size() == 1) {
      return records(lists.values().iterator().next(), rows, place);
    }
    if (lists.values().stream().map(List::size).distinct().count() != 1) {
      throw malformed(place);
    }
    return IntStream.range(0, lists.values().iterator().next().size())
        .mapToObj(
            k ->
                lists.entrySet().stream()
                    .collect(
                        Collectors.toMap(
                            Map.Entry::getKey, list -> (Object) list.getValue().get(k))))
        .toList();
  }

  private static Map<String, Object> record(Object point, SourceLine place) {
    if (point instanceof Json.Item item) {
      return item.members();
    }
    if (point instanceof List<?> pair && pair.size() == 2) {
      return Map.of(COLUMNS.get(0), pair.get(0), COLUMNS.get(1), pair.get(1));
    }
    throw malformed(place);
  }

  private static BadInput malformed(SourceLine place) {
    return place.error(
        "the horizon is not a list of azimuths and elevations. Write it in degrees, like [[0, 5], [90, 20]].");
  }
}
