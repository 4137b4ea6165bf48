package org.orbitsweep.jobs.input.table;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.orbitsweep.jobs.input.SourceLine;
import org.orbitsweep.jobs.input.text.Json;
import org.orbitsweep.jobs.input.text.Numerals;

/** Makes rows of objects that each name their own values, as in JSON and KML. */
public final class PropertyRows {
  /** Objects mostly share their names. Past this many kinds, no more are remembered. */
  private static final int MOST_HEADERS = 1000;

  private final List<String> known;
  private final List<String> required;
  private final Consumer<String> warnings;
  private final Numerals numerals;
  private final Map<List<String>, Header> headers = new HashMap<>();
  private final Set<String> remarks = new HashSet<>();
  private final Set<String> unknown = new LinkedHashSet<>();
  private @Nullable SourceLine firstUnknown;

  public PropertyRows(List<String> known, List<String> required, Consumer<String> warnings) {
    this.known = known;
    this.required = required;
    this.warnings = warnings;
    numerals = Numerals.withPoint(warnings);
  }

  public TableRow row(Map<String, Object> properties, SourceLine place) {
    List<String> names = List.copyOf(properties.keySet());
    Header header = headers.get(names);
    if (header == null) {
      header = new Header(names, known);
      // A feature's coordinates are in its geometry, so no property is required, and none is
      // checked for holding part of an angle.
      if (!required.isEmpty()) {
        header.require(required, place);
      }
      if (headers.size() < MOST_HEADERS) {
        headers.put(names, header);
        note(header, place);
      }
    }
    return new TableRow(
        header, numerals, properties.values().stream().map(Json::text).toList(), place);
  }

  private void note(Header header, SourceLine place) {
    header.assumptions().stream()
        .filter(remarks::add)
        .forEach(remark -> warnings.accept(place + ": " + remark));
    if (unknown.addAll(header.ignored()) && firstUnknown == null) {
      firstUnknown = place;
    }
  }

  /** Names the properties that were ignored, once every object has been read. */
  public void warnOfUnknown() {
    if (firstUnknown != null) {
      Header.warnOfUnknown(List.copyOf(unknown), firstUnknown, warnings);
    }
  }
}
