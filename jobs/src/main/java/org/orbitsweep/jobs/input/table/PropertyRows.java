package org.orbitsweep.jobs.input.table;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.orbitsweep.jobs.input.BadInput;
import org.orbitsweep.jobs.input.SourceLine;
import org.orbitsweep.jobs.input.text.Json;
import org.orbitsweep.jobs.input.text.Numerals;

/** Makes rows of objects that each name their own values, as in JSON and KML. */
public final class PropertyRows {
  /**
   * The most sets of property names that are cached. The objects of a file mostly share their
   * names.
   */
  private static final int MOST_HEADERS = 1000;

  private static final String MASK = "min_elevation_deg";

  /** What the name of a list or of an inner object stands for. */
  private enum Meaning {
    HORIZON,
    OTHER_COLUMN,
    UNKNOWN
  }

  private final Map<String, Meaning> meanings = new HashMap<>();
  private final List<String> known;
  private final List<String> required;
  private final Consumer<String> warnings;
  private final Numerals numerals;
  private final Map<List<String>, RowReader> readers = new HashMap<>();
  private final Set<String> remarks = new HashSet<>();
  private final Set<String> unknown = new LinkedHashSet<>();
  private @Nullable SourceLine firstUnknown;

  public PropertyRows(List<String> known, List<String> required, Consumer<String> warnings) {
    this.known = known;
    this.required = required;
    this.warnings = warnings;
    numerals = Numerals.withPoint(warnings);
  }

  /**
   * Makes a row of an object's properties. A list is not a cell: it is the place's horizon if its
   * name says so, and is otherwise ignored with a warning.
   */
  public TableRow row(Map<String, Object> properties, SourceLine place) {
    List<String> names = new ArrayList<>();
    List<String> cells = new ArrayList<>();
    Object skyline = null;
    for (Map.Entry<String, Object> member : flattened(properties).entrySet()) {
      String name = member.getKey();
      if (!isNested(member.getValue())) {
        names.add(name);
        cells.add(Json.text(member.getValue()));
      } else if (skyline == null && meaningOf(name) == Meaning.HORIZON) {
        skyline = member.getValue();
      } else if (meaningOf(name) == Meaning.UNKNOWN) {
        leaveOut(List.of(name), place);
      } else {
        remark(
            place,
            "the column "
                + BadInput.quote(name)
                + " holds a list, and is ignored. Give it one value a row.");
      }
    }
    TableRow row = reader(names, place).row(cells, place);
    return skyline == null ? row : row.withSkyline(skyline);
  }

  /**
   * Lifts the members of an inner object, such as a location, into the record. A member whose name
   * is taken is prefixed with the inner object's name.
   */
  private Map<String, Object> flattened(Map<String, Object> properties) {
    if (properties.values().stream().noneMatch(Json.Item.class::isInstance)) {
      return properties;
    }
    Map<String, Object> flat = new LinkedHashMap<>(properties);
    properties.forEach(
        (name, value) -> {
          if (value instanceof Json.Item inner) {
            boolean isMask = meaningOf(name) == Meaning.HORIZON;
            if (isMask && inner.members().values().stream().anyMatch(PropertyRows::isNested)) {
              return;
            }
            flat.remove(name);
            flattened(inner.members())
                .forEach(
                    (member, innerValue) -> {
                      // The elevation of a mask is an angle, and not the place's height.
                      String own = isMask && member.equalsIgnoreCase("elevation") ? name : member;
                      flat.put(flat.containsKey(own) ? name + "." + member : own, innerValue);
                    });
          }
        });
    return flat;
  }

  /** How many of the known columns an object names. */
  int knownCount(Json.Item item) {
    return new Header(List.copyOf(flattened(item.members()).keySet()), known).names().size();
  }

  private static boolean isNested(Object value) {
    return value instanceof List || value instanceof Json.Item;
  }

  private Meaning meaningOf(String name) {
    if (meanings.size() == MOST_HEADERS) {
      meanings.clear();
    }
    return meanings.computeIfAbsent(
        name,
        unused ->
            known.contains(MASK) && namesAny(name, List.of(MASK, "skyline"))
                ? Meaning.HORIZON
                : namesAny(name, known) ? Meaning.OTHER_COLUMN : Meaning.UNKNOWN);
  }

  private static boolean namesAny(String name, List<String> columns) {
    return !new Header(List.of(name), columns).names().isEmpty();
  }

  private RowReader reader(List<String> names, SourceLine place) {
    RowReader reader = readers.get(names);
    if (reader == null) {
      Header header = new Header(names, known);
      // A feature's coordinates are in its geometry, so no property is required, and none is
      // checked for holding part of an angle.
      if (!required.isEmpty()) {
        header.require(required, place);
      }
      header.assumptions().forEach(assumption -> remark(place, assumption));
      leaveOut(header.ignored(), place);
      reader = new RowReader(header, List.of(), numerals, warnings);
      if (readers.size() < MOST_HEADERS) {
        readers.put(names, reader);
      }
    }
    return reader;
  }

  private void remark(SourceLine place, String remark) {
    if (remarks.size() < MOST_HEADERS && remarks.add(remark)) {
      warnings.accept(place + ": " + remark);
    }
  }

  /** Adds to what {@link #warnOfUnknown} names. */
  public void leaveOut(Collection<String> names, SourceLine place) {
    if (unknown.addAll(names) && firstUnknown == null) {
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
