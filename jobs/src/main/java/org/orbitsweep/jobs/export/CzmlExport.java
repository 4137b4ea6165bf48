package org.orbitsweep.jobs.export;

import java.io.IOException;
import java.io.Writer;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orbitsweep.jobs.input.BadInput;
import org.orbitsweep.jobs.parquet.ParquetRow;
import org.orbitsweep.jobs.results.StoredResult;
import org.orbitsweep.jobs.results.StoredTable;

/**
 * One design as a scene: its satellites, its stations or sites, and a line for each contact, pass
 * or collect.
 */
final class CzmlExport {
  /** A viewer draws no more than about so many labelled places. */
  private static final int MOST_LABELLED = 2000;

  /** A plan is of no use without its sites, so a scene of collects takes more, without labels. */
  private static final int MOST_COLLECTED = 50_000;

  private static final String COLLECTS = "collects";

  /** Between samples farther apart than this along an orbit, the interpolation strays visibly. */
  private static final double WIDEST_STEP = Math.toRadians(45);

  private static final List<String> TABLES =
      List.of("ephemeris", "satellites", "contacts", "stations", "passes", "sites", COLLECTS);

  private final StoredResult result;
  private final RowFilter filter;
  private final Consumer<String> warnings;
  private final StoredTable ephemeris;
  private final TableReferences satellites;
  private final int design;
  private final Subject ground;

  /** The table whose rows are drawn as lines. */
  private final String lines;

  private final Optional<NameIndex> places;
  private final BitSet shownPlaces = new BitSet();
  private final BitSet flown = new BitSet();
  private boolean isCoarse;

  /**
   * Checks the request.
   *
   * @param table tells whether stations or sites are shown. For a table of satellites, the result's
   *     other tables decide
   */
  CzmlExport(StoredResult result, String table, RowFilter filter, Consumer<String> warnings)
      throws IOException {
    this.result = result;
    this.filter = filter;
    this.warnings = warnings;
    if (!TABLES.contains(table)) {
      throw new BadInput(
          "--format czml shows satellites over the ground, and not "
              + table
              + ". Export ephemeris, contacts, passes or collects.");
    }
    if (!result.has("ephemeris")) {
      throw new BadInput(
          "--format czml needs the satellites' positions. Add ephemeris to the scenario's outputs, and run it again.");
    }
    if (Set.copyOf(filter.designs()).size() != 1 && result.table("summary").rows() > 1) {
      throw new BadInput(
          "--format czml shows one design. Choose it with --design, such as --design 0.");
    }
    design = filter.designs().isEmpty() ? 0 : filter.designs().get(0);
    ephemeris = result.table("ephemeris");
    satellites = new TableReferences(result, ephemeris, filter.only(Subject.SATELLITE));
    boolean showsSites =
        table.equals("passes")
            || table.equals("sites")
            || table.equals(COLLECTS)
            || !result.has("stations")
            || (!filter.sites().isEmpty() && TABLES.indexOf(table) < TABLES.indexOf("contacts"));
    ground = showsSites ? Subject.SITE : Subject.STATION;
    Subject other = showsSites ? Subject.STATION : Subject.SITE;
    if (!filter.of(other).isEmpty()) {
      throw new BadInput(
          "--"
              + other.word()
              + " does not apply to a scene of "
              + ground.table()
              + ". Leave it out.");
    }
    lines = table.equals(COLLECTS) ? COLLECTS : showsSites ? "passes" : "contacts";
    places = result.has(ground.table()) ? readPlaces() : Optional.empty();
  }

  private Optional<NameIndex> readPlaces() throws IOException {
    NameIndex nameIndex =
        new NameIndex(result.table(ground.table()), ground, filter.of(ground), anyDesign -> true);
    shownPlaces.or(lines.equals(COLLECTS) ? collectedSites() : nameIndex.wantedIds());
    int count = shownPlaces.cardinality();
    int most = lines.equals(COLLECTS) ? MOST_COLLECTED : MOST_LABELLED;
    if (count > most) {
      warnings.accept(
          "the %d %s are left out, since a scene holds %d. Choose some with --%s."
              .formatted(count, ground.table(), most, ground.word()));
    }
    return count == 0 || count > most ? Optional.empty() : Optional.of(nameIndex);
  }

  private BitSet collectedSites() throws IOException {
    StoredTable collects = result.table(COLLECTS);
    List<String> columns = List.of("site_id", "satellite_id", "design_id");
    Predicate<ParquetRow> wanted = new TableReferences(result, collects, filter).filterFor(columns);
    BitSet sites = new BitSet();
    collects.scan(
        columns,
        row -> {
          if (wanted.test(row)) {
            sites.set(row.id(0));
          }
        });
    return sites;
  }

  void write(Writer out) throws IOException {
    CzmlPackets packets = new CzmlPackets(result.name(), period(), out);
    new Histories(ephemeris, satellites, Histories.BATCH_SAMPLES)
        .forEach(
            List.of("x_km", "y_km", "z_km"),
            (owner, samples) -> {
              flown.set(owner.satellite());
              isCoarse |=
                  IntStream.range(1, samples.size())
                      .anyMatch(
                          k ->
                              Vector3D.angle(
                                      new Vector3D(samples.get(k - 1).values()),
                                      new Vector3D(samples.get(k).values()))
                                  > WIDEST_STEP);
              packets.addSatellite(
                  id(Subject.SATELLITE, owner.satellite()),
                  satelliteName(owner.satellite()),
                  samples);
            });
    if (isCoarse) {
      warnings.accept(
          "the ephemeris has steps of over an eighth of an orbit, so satellites will stray between them. Run with a shorter step_s.");
    }
    if (places.isPresent()) {
      addPlaces(packets, places.get());
      addLinks(packets, places.get());
    }
    packets.finish();
  }

  private CzmlPackets.Period period() {
    DoubleSummaryStatistics micros = new DoubleSummaryStatistics();
    ephemeris.scan(List.of("time"), satellites.wantedIds(), row -> micros.accept(row.number(0)));
    if (micros.getCount() == 0) {
      throw new BadInput(
          "the ephemeris has no row for this choice. The table satellites tells what became of each.");
    }
    return new CzmlPackets.Period(
        Instant.EPOCH.plus((long) micros.getMin(), ChronoUnit.MICROS),
        Instant.EPOCH.plus((long) micros.getMax(), ChronoUnit.MICROS));
  }

  private void addPlaces(CzmlPackets packets, NameIndex nameIndex) throws IOException {
    BitSet left = (BitSet) shownPlaces.clone();
    boolean isLabelled = left.cardinality() <= MOST_LABELLED;
    result
        .table(ground.table())
        .scan(
            List.of(ground.idColumn(), "height_m"),
            row -> {
              int place = row.id(0);
              if (left.get(place)) {
                left.clear(place);
                packets.addPlace(
                    id(ground, place),
                    placeName(nameIndex, place),
                    nameIndex.latDeg(place),
                    nameIndex.lonDeg(place),
                    row.number(1),
                    isLabelled);
              }
            });
  }

  private void addLinks(CzmlPackets packets, NameIndex nameIndex) throws IOException {
    if (!result.has(lines)) {
      warnings.accept(
          "the scene has no "
              + lines
              + ", since the run did not write them. Add "
              + lines
              + " to its outputs.");
      return;
    }
    StoredTable table = result.table(lines);
    List<String> columns =
        new ArrayList<>(
            List.of("satellite_id", ground.idColumn(), "start_time", "end_time", "design_id"));
    boolean hasSchedule = table.has("scheduled");
    columns.addAll(hasSchedule ? List.of("scheduled") : List.of());
    TableReferences references = new TableReferences(result, table, filter);
    Predicate<ParquetRow> wanted = references.filterFor(columns);
    Map<List<Integer>, List<CzmlPackets.Period>> pair = new HashMap<>();
    Runnable release =
        () -> {
          pair.forEach(
              (ids, periods) ->
                  packets.addLink(
                      id(Subject.SATELLITE, ids.get(0)),
                      id(ground, ids.get(1)),
                      satelliteName(ids.get(0)) + " to " + placeName(nameIndex, ids.get(1)),
                      periods));
          pair.clear();
        };
    try (ExternalSort sort =
        new ExternalSort(new RowOrder(columns, columns), ExternalSort.RUN_CELLS)) {
      table.scan(
          columns,
          references.wantedIds(),
          row -> {
            if (wanted.test(row)
                && flown.get(row.id(0))
                && !(hasSchedule && Boolean.FALSE.equals(row.value(5)))) {
              sort.add(row.values());
            }
          });
      sort.forEach(
          cells -> {
            if (cells.get(0) instanceof Long satellite
                && cells.get(1) instanceof Long place
                && cells.get(2) instanceof Instant start
                && cells.get(3) instanceof Instant end) {
              List<Integer> ids = List.of(satellite.intValue(), place.intValue());
              if (!pair.containsKey(ids)) {
                release.run();
              }
              extend(pair.computeIfAbsent(ids, key -> new ArrayList<>()), start, end);
            }
          });
    }
    release.run();
  }

  /** The passes of two sensors may overlap, and a packet's periods may not. */
  private static void extend(List<CzmlPackets.Period> periods, Instant start, Instant end) {
    int last = periods.size() - 1;
    if (last < 0 || start.isAfter(periods.get(last).end())) {
      periods.add(new CzmlPackets.Period(start, end));
    } else if (end.isAfter(periods.get(last).end())) {
      periods.set(last, new CzmlPackets.Period(periods.get(last).start(), end));
    }
  }

  private static String id(Subject subject, int number) {
    return subject.word() + "-" + number;
  }

  private String satelliteName(int satellite) {
    String name = satellites.satelliteName(design, satellite);
    return name.isEmpty() ? id(Subject.SATELLITE, satellite) : name;
  }

  private String placeName(NameIndex nameIndex, int place) {
    return Objects.requireNonNullElse(nameIndex.name(design, place), id(ground, place));
  }
}
