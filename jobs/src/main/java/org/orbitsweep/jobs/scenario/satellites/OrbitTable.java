package org.orbitsweep.jobs.scenario.satellites;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.orbitsweep.engine.earth.Ellipsoid;
import org.orbitsweep.engine.earth.Window;
import org.orbitsweep.jobs.input.BadInput;
import org.orbitsweep.jobs.input.Range;
import org.orbitsweep.jobs.input.orbits.CatalogueEntry;
import org.orbitsweep.jobs.input.orbits.ElementSetTable;
import org.orbitsweep.jobs.input.table.TableFile;
import org.orbitsweep.jobs.input.table.TableRow;
import org.orbitsweep.jobs.input.text.InputFile;
import org.orbitsweep.jobs.scenario.schema.Key;
import org.orbitsweep.jobs.scenario.schema.Node;
import org.orbitsweep.jobs.scenario.schema.Section;

/** A table of orbital elements, with a row for each satellite. */
final class OrbitTable {
  private static final Range ANY_NUMBER = new Range(-1e12, 1e12, "Check its unit.");

  private static final List<Key<?>> KEYS =
      OrbitKeys.ORBIT.keys().stream()
          .filter(key -> !key.type().schema().containsKey("properties"))
          .toList();
  private static final List<String> COLUMNS =
      Stream.concat(Stream.of("name"), KEYS.stream().map(Key::name)).toList();

  private static final List<String> NODE = List.of("raan_deg", "ltan", "ltdn");
  private static final List<String> ANOMALY = List.of("mean_anomaly_deg", "true_anomaly_deg");

  /**
   * For each element that has a default, the columns that can give the element, starting with its
   * own.
   */
  private static final List<List<String>> ELEMENTS =
      List.of(
          List.of("inclination_deg", "sun_synchronous"),
          NODE,
          ANOMALY,
          List.of("eccentricity", "perigee_altitude_km", "frozen"),
          List.of("arg_perigee_deg", "frozen"));

  /** A heading with any of these words is not an orbital element. */
  private static final Set<String> OTHER_QUANTITIES =
      Set.of(
          "id",
          "no",
          "nr",
          "number",
          "index",
          "unnamed",
          "norad",
          "catalog",
          "prn",
          "svn",
          "mass",
          "kg",
          "weight",
          "area",
          "cd",
          "cr",
          "cost",
          "price",
          "power",
          "year",
          "years",
          "period",
          "swath",
          "resolution",
          "priority");

  /**
   * Also the words of columns that only label a satellite, once its node and its anomaly are given.
   */
  private static final Set<String> OTHER_QUANTITIES_AND_LABELS =
      Stream.concat(OTHER_QUANTITIES.stream(), Stream.of("plane", "slot", "shell", "sat", "group"))
          .collect(Collectors.toUnmodifiableSet());

  private OrbitTable() {}

  /** A workbook's table as CSV, and any other file as it is. */
  static InputFile open(InputFile file, Consumer<String> warnings) {
    return TableFile.open(
        file,
        Stream.concat(COLUMNS.stream(), ElementSetTable.COLUMNS.stream()).distinct().toList(),
        warnings);
  }

  /** Whether a table has a column for the size of its orbits. */
  static boolean hasSize(InputFile file) {
    return TableFile.columnsOf(file, COLUMNS).stream().anyMatch(column -> column.endsWith("_km"));
  }

  /** Each row is read as the section {@code orbit} would be. */
  static void read(
      InputFile file,
      Window window,
      Ellipsoid shape,
      Consumer<String> warnings,
      Consumer<CatalogueEntry> entries) {
    if (!hasSize(file)) {
      throw file.place(1)
          .error(
              file.isText()
                  ? BadInput.quote(
                          file.text()
                              .lines()
                              .filter(line -> !line.isBlank())
                              .findFirst()
                              .orElse(""))
                      + " does not start a file of satellites. Give TLE, OMM, OEM, SP3, STK's .e, RINEX navigation,"
                      + " or a table whose header has altitude_km or semi_major_axis_km."
                  : "the table has neither altitude_km nor semi_major_axis_km, for Keplerian elements, nor MEAN_MOTION and RA_OF_ASC_NODE or line1 and line2, for element sets. Name its columns so.");
    }
    Set<String> warnedKeys = new HashSet<>();
    TableFile.read(
        file,
        COLUMNS,
        List.of(),
        warnings,
        row -> {
          refuseMisnamedElement(row);
          Section orbit = OrbitKeys.ORBIT.read("the row", mapping(row));
          entries.accept(
              new CatalogueEntry(
                  row.text("name").orElse(""),
                  null,
                  OrbitKeys.orbit(orbit, window, shape),
                  row.place()));
          orbit.reportWarnings(
              (key, warning) -> {
                if (warnedKeys.add(key)) {
                  warnings.accept(warning);
                }
              });
        });
  }

  /**
   * Refuses an unknown column of numbers beside a missing element, whose default would silently
   * misplace the satellites.
   */
  private static void refuseMisnamedElement(TableRow row) {
    List<String> missing =
        ELEMENTS.stream()
            .filter(columns -> columns.stream().noneMatch(row::hasColumn))
            .map(columns -> columns.get(0))
            .toList();
    if (missing.isEmpty()) {
      return;
    }
    boolean placed = !missing.contains(NODE.get(0)) && !missing.contains(ANOMALY.get(0));
    Optional<String> unknown =
        row.unknownHeadingOfNumber(placed ? OTHER_QUANTITIES_AND_LABELS : OTHER_QUANTITIES);
    if (unknown.isPresent()) {
      throw row.place()
          .error(
              (unknown.get().isEmpty()
                      ? "a column without a heading"
                      : "the column " + BadInput.quote(unknown.get()))
                  + " holds numbers and is not known, and the table has no "
                  + String.join(" or ", missing)
                  + ". If it is one of those, give it that name. If it stands for one, as an argument of latitude"
                  + " or an Earth-fixed node does, convert it. Remove it only if it is no part of the orbit.");
    }
  }

  private static Node mapping(TableRow row) {
    Map<String, Node.Entry> members = new LinkedHashMap<>();
    for (Key<?> key : KEYS) {
      Optional<String> cell = row.text(key.name());
      if (cell.isPresent()) {
        boolean number = key.type().schema().containsKey("minimum");
        String text = number ? Double.toString(row.number(key.name(), ANY_NUMBER)) : cell.get();
        members.put(key.name(), new Node.Entry(row.place(), new Node.Scalar(text, row.place())));
      }
    }
    return new Node.Mapping(members, row.place());
  }
}
