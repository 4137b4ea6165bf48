package org.orbitsweep.jobs.scenario;

import java.util.List;
import java.util.stream.IntStream;
import org.orbitsweep.engine.analysis.network.Crosslinks;
import org.orbitsweep.engine.model.SatelliteDefinition;
import org.orbitsweep.engine.orbit.WalkerPattern;
import org.orbitsweep.jobs.input.Range;
import org.orbitsweep.jobs.input.table.CsvTable;
import org.orbitsweep.jobs.input.table.TableRow;

/** The section {@code crosslinks} of a network. */
final class CrosslinkKeys {
  private enum LinkPattern {
    ALL,
    GRID
  }

  private static final Key<LinkPattern> PATTERN =
      Key.of("pattern", Types.choice(List.of(LinkPattern.values())));
  private static final Key<String> FILE = Key.of("file", Types.TEXT);
  private static final Key<Double> MAX_RANGE =
      Key.of("max_range_km", Types.number(new Range(0, 1e6, "Give it in kilometres.")));
  private static final Key<Double> MIN_HEIGHT =
      Key.of("min_height_km", Types.number(new Range(0, 40_000, "Give it in kilometres.")), "80");
  private static final List<String> COLUMNS = List.of("satellite_id", "other_satellite_id");

  static final Layout LAYOUT = Layout.of(PATTERN, FILE, MAX_RANGE, MIN_HEIGHT);

  private CrosslinkKeys() {}

  static Crosslinks read(Section section, AnalysisRequest request) {
    section.oneOf(PATTERN, FILE);
    int[] pairs =
        section.has(FILE)
            ? fromFile(section, request)
            : section.get(PATTERN) == LinkPattern.GRID ? grid(section, request) : null;
    return new Crosslinks(
        pairs,
        1e3 * section.find(MAX_RANGE).orElse(Double.POSITIVE_INFINITY),
        1e3 * section.get(MIN_HEIGHT));
  }

  private static int[] grid(Section section, AnalysisRequest request) {
    List<SatelliteDefinition> satellites = request.design().constellation().satellites();
    List<Section> walkers =
        request.root().get(RootKeys.SATELLITES).stream()
            .flatMap(entry -> entry.find(SatelliteKeys.WALKER).stream())
            .toList();
    if (walkers.isEmpty()) {
      throw section.error(
          PATTERN,
          "needs an entry of satellites with a walker, and the scenario has none. Use pattern: all, or list the links in a file.");
    }
    IntStream.Builder pairs = IntStream.builder();
    int first = 0;
    for (Section walker : walkers) {
      while (satellites.get(first).plane() == null) {
        first++;
      }
      WalkerPattern pattern = WalkerKeys.read(walker);
      Crosslinks.grid(first, pattern, WalkerKeys.isDelta(walker)).forEach(pairs::add);
      first += pattern.planes() * pattern.perPlane();
    }
    if (satellites.stream().anyMatch(satellite -> satellite.plane() == null)) {
      section.warn(
          PATTERN,
          "gives no crosslinks to the satellites outside Walker entries. To link them, use pattern: all or a file.");
    }
    return pairs.build().toArray();
  }

  private static int[] fromFile(Section section, AnalysisRequest request) {
    int last = request.design().constellation().size() - 1;
    Range ids =
        new Range(
            0, last, "Give the id of one of the scenario's satellites, which are numbered from 0.");
    IntStream.Builder builder = IntStream.builder();
    CsvTable.read(
        request.inputs().open(section, FILE),
        COLUMNS,
        COLUMNS,
        request.inputs()::warn,
        row -> {
          int satellite = id(row, COLUMNS.get(0), ids);
          int other = id(row, COLUMNS.get(1), ids);
          if (satellite == other) {
            throw row.place()
                .error(
                    "satellite "
                        + satellite
                        + " is linked to itself. Correct the row, or remove it.");
          }
          builder.add(satellite).add(other);
        });
    int[] pairs = builder.build().toArray();
    if (pairs.length == 0) {
      throw section.error(FILE, "has no link. Add some, or remove crosslinks.");
    }
    return pairs;
  }

  private static int id(TableRow row, String column, Range ids) {
    double id = row.number(column, ids);
    if (id != Math.rint(id)) {
      throw row.place()
          .error(column + " " + Range.plain(id) + " is not a whole number. Give a satellite's id.");
    }
    return (int) id;
  }
}
