package org.orbitsweep.jobs.export;

import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.orbitsweep.jobs.input.BadInput;
import org.orbitsweep.jobs.parquet.ParquetRow;
import org.orbitsweep.jobs.results.StoredResult;
import org.orbitsweep.jobs.results.StoredTable;
import org.orbitsweep.jobs.results.WantedIds;

/** What the ids of a table refer to, and which of its rows a filter lets through. */
final class TableReferences {
  private final RowFilter filter;
  private final Set<Integer> designs;
  private final Map<Subject, NameIndex> nameIndexes = new EnumMap<>(Subject.class);

  /**
   * Reads what the table refers to.
   *
   * @throws BadInput if the filter names something that the table or the result does not have
   */
  TableReferences(StoredResult result, StoredTable table, RowFilter filter) throws IOException {
    this.filter = filter;
    designs = Set.copyOf(filter.designs());
    if (!designs.isEmpty() && !table.has("design_id")) {
      throw notApplicable("design", table);
    }
    long count = result.table("summary").rows();
    for (int design : filter.designs()) {
      if (design < 0 || design >= count) {
        throw new BadInput(
            "--design "
                + design
                + " is outside 0.."
                + (count - 1)
                + ". The table summary lists the designs.");
      }
    }
    for (Subject subject : Subject.values()) {
      if (table.columns().stream().anyMatch(subject::isReferredToBy)) {
        nameIndexes.put(
            subject,
            new NameIndex(
                result.table(subject.table()), subject, filter.of(subject), this::wantsDesign));
      } else if (!filter.of(subject).isEmpty()) {
        throw notApplicable(subject.word(), table);
      }
    }
  }

  private static BadInput notApplicable(String option, StoredTable table) {
    return new BadInput(
        "--"
            + option
            + " does not apply to "
            + table.name()
            + ", which has no "
            + option
            + "_id. Leave it out.");
  }

  private boolean wantsDesign(int design) {
    return designs.isEmpty() || designs.contains(design);
  }

  /**
   * The filter, as a test of rows with these columns. A satellite, site or station is looked for in
   * its own column of ids, such as {@code site_id}. If the table lacks that column, any column with
   * such ids may match, such as either end of a route.
   */
  Predicate<ParquetRow> filterFor(List<String> columns) {
    int design = columns.indexOf("design_id");
    Predicate<ParquetRow> wanted = row -> design < 0 || wantsDesign(row.id(design));
    for (Subject subject : nameIndexes.keySet()) {
      if (!filter.of(subject).isEmpty()) {
        NameIndex nameIndex = nameIndex(subject);
        int own = columns.indexOf(subject.idColumn());
        int[] ids =
            own >= 0
                ? new int[] {own}
                : IntStream.range(0, columns.size())
                    .filter(at -> subject.isReferredToBy(columns.get(at)))
                    .toArray();
        wanted =
            wanted.and(
                row ->
                    Arrays.stream(ids)
                        .anyMatch(
                            at ->
                                !Double.isNaN(row.number(at))
                                    && nameIndex.wants(
                                        design < 0 ? 0 : row.id(design), row.id(at))));
      }
    }
    return wanted;
  }

  /** The ids that the filter may let through, by which a scan skips row groups. */
  WantedIds wantedIds() {
    Map<String, BitSet> ids = new HashMap<>();
    nameIndexes.forEach(
        (subject, nameIndex) -> {
          if (!filter.of(subject).isEmpty()) {
            ids.put(subject.idColumn(), nameIndex.wantedIds());
          }
        });
    designs.forEach(design -> ids.computeIfAbsent("design_id", column -> new BitSet()).set(design));
    return new WantedIds(ids);
  }

  /** The names of the satellites, sites or stations, to which the table must refer. */
  NameIndex nameIndex(Subject subject) {
    return Objects.requireNonNull(nameIndexes.get(subject));
  }

  String satelliteName(int design, int id) {
    return Objects.requireNonNullElse(nameIndex(Subject.SATELLITE).name(design, id), "");
  }
}
