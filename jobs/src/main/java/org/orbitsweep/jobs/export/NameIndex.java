package org.orbitsweep.jobs.export;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.orbitsweep.jobs.input.BadInput;
import org.orbitsweep.jobs.results.StoredTable;

/** The satellites, sites or stations of a result: their names and places, and which are wanted. */
final class NameIndex {
  private static final long EVERY_DESIGN = 0;

  private final boolean byDesign;
  private final boolean keepsAll;
  private final BitSet wantedIds = new BitSet();

  /** By design and id. A site of a grid has no name. */
  private final Map<Long, String> names = new HashMap<>();

  private final Set<String> wantedNames = new HashSet<>();
  private final Set<String> wantedNumbers = new HashSet<>();

  // Columns by id, since a grid may have millions of sites.
  private final double[] latDeg;
  private final double[] lonDeg;

  /**
   * Reads the subject's table.
   *
   * @param words the names or ids that are wanted, or an empty list for all
   * @throws BadInput if a word is neither a name nor an id
   */
  NameIndex(StoredTable table, Subject subject, List<String> words, IntPredicate wantsDesign) {
    byDesign = table.has("design_id");
    keepsAll = words.isEmpty();
    boolean placed = subject != Subject.SATELLITE;
    latDeg = new double[placed ? Math.toIntExact(table.rows()) : 0];
    lonDeg = new double[latDeg.length];
    if (!keepsAll) {
      resolve(table, subject, words);
    }
    List<String> columns = new ArrayList<>(List.of(subject.idColumn(), "name"));
    columns.addAll(placed ? List.of("lat_deg", "lon_deg") : List.of());
    columns.addAll(byDesign ? List.of("design_id") : List.of());
    // The designs of a sweep, and the points of a grid, repeat their names.
    Map<String, String> shared = new HashMap<>();
    table.scan(
        columns,
        row -> {
          int design = byDesign ? row.id(columns.size() - 1) : 0;
          if (byDesign && !wantsDesign.test(design)) {
            return;
          }
          int id = row.id(0);
          if (row.value(1) instanceof String name) {
            names.put(key(design, id), shared.computeIfAbsent(name, same -> same));
          }
          if (placed) {
            latDeg[id] = row.number(2);
            lonDeg[id] = row.number(3);
          }
          if (wants(design, id)) {
            wantedIds.set(id);
          }
        });
  }

  /** A word is read as an id only if no row has that word as its name. */
  private void resolve(StoredTable table, Subject subject, List<String> words) {
    Set<String> wanted = Set.copyOf(words);
    table.scan(
        List.of(subject.idColumn(), "name"),
        row -> {
          if (row.value(1) instanceof String name && wanted.contains(name)) {
            wantedNames.add(name);
          }
          if (wanted.contains(Integer.toString(row.id(0)))) {
            wantedNumbers.add(Integer.toString(row.id(0)));
          }
        });
    wantedNumbers.removeAll(wantedNames);
    for (String word : words) {
      if (!wantedNames.contains(word) && !wantedNumbers.contains(word)) {
        throw new BadInput(
            "--"
                + subject.word()
                + " "
                + BadInput.quote(word)
                + " is neither a name nor an id. Export the table "
                + table.name()
                + " to list them.");
      }
    }
  }

  /**
   * One key for a design and an id. With the two as the halves of a long, {@link Long#hashCode}
   * would collide often, so a multiplier mixes them.
   */
  private long key(int design, int id) {
    return (byDesign ? design : EVERY_DESIGN) * 0x1_9E37_79B9L + id;
  }

  boolean wants(int design, int id) {
    return keepsAll
        || wantedNames.contains(name(design, id))
        || wantedNumbers.contains(Integer.toString(id));
  }

  /** The ids that are wanted in any design. */
  BitSet wantedIds() {
    return wantedIds;
  }

  @Nullable String name(int design, int id) {
    return names.get(key(design, id));
  }

  double latDeg(int id) {
    return latDeg[id];
  }

  double lonDeg(int id) {
    return lonDeg[id];
  }
}
