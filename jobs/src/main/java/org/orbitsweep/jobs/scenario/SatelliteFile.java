package org.orbitsweep.jobs.scenario;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.orbitsweep.engine.earth.Ellipsoid;
import org.orbitsweep.engine.earth.Window;
import org.orbitsweep.engine.orbit.Origin;
import org.orbitsweep.jobs.input.BadInput;
import org.orbitsweep.jobs.input.InputLimits;
import org.orbitsweep.jobs.input.Range;
import org.orbitsweep.jobs.input.SourceLine;
import org.orbitsweep.jobs.input.orbits.CatalogueEntry;
import org.orbitsweep.jobs.input.orbits.CatalogueFile;
import org.orbitsweep.jobs.input.orbits.ElementSets;
import org.orbitsweep.jobs.input.orbits.Ephemerides;
import org.orbitsweep.jobs.input.table.CsvTable;
import org.orbitsweep.jobs.input.text.InputFile;
import org.orbitsweep.jobs.input.text.Selection;

/** A file of satellites in any format, which is told by its content. */
public final class SatelliteFile {
  private static final Range ANY_NUMBER = new Range(-1e12, 1e12, "Check its unit.");

  private final InputFile file;
  private final Window window;
  private final Consumer<String> warnings;
  private final List<CatalogueEntry> entries = new ArrayList<>();

  /** Reads every entry of a file, which then holds at least one, and all of one kind. */
  SatelliteFile(
      InputFile file,
      boolean ignoreChecksum,
      Window window,
      Ellipsoid shape,
      Consumer<String> warnings) {
    this.file = file;
    this.window = window;
    this.warnings = warnings;
    if (!CatalogueFile.read(file, ignoreChecksum, window, warnings, this::add)) {
      readOrbits(shape);
    }
    if (entries.isEmpty()) {
      throw file.place(1)
          .error("the file holds no satellite. Give one that does, or fetch it again.");
    }
  }

  /**
   * Reads every satellite, as an entry with nothing but {@code file} would.
   *
   * @param window what an ephemeris must span, and what picks one of an object's element sets
   */
  public static List<CatalogueEntry> read(
      InputFile file, Window window, Consumer<String> warnings) {
    return new SatelliteFile(file, false, window, Ellipsoid.WGS84, warnings)
        .chosen(new Selection(List.of("*"), file.place(1)), window.seconds(), file.place(1));
  }

  CatalogueEntry first() {
    return entries.get(0);
  }

  /**
   * The satellites whose names pass a test, each once.
   *
   * @param seconds how much of the window an ephemeris must span
   * @param named where the file is named
   */
  List<CatalogueEntry> chosen(Selection selection, double seconds, SourceLine named) {
    // An object may have been renamed between two of its sets.
    Set<Integer> numbers = new HashSet<>();
    entries.stream()
        .filter(entry -> entry.noradId() != null && entry.isIn(selection))
        .forEach(entry -> numbers.add(entry.noradId()));
    List<CatalogueEntry> chosen =
        entries.stream()
            .filter(
                entry ->
                    entry.noradId() == null
                        ? entry.isIn(selection)
                        : numbers.contains(entry.noradId()))
            .toList();
    selection.requireEveryTermMatched(
        first().noradId() == null ? "name" : "name or catalogue number", file.name());
    if (first().origin() instanceof Origin.ElementSet) {
      return ElementSets.nearest(chosen, window, warnings);
    }
    return first().origin() instanceof Origin.Tabulated
        ? Ephemerides.spanning(chosen, window, seconds, named, warnings)
        : chosen;
  }

  private void add(CatalogueEntry entry) {
    if (entries.size() == InputLimits.SATELLITES) {
      throw entry
          .place()
          .error(
              "the file passes the limit of " + InputLimits.SATELLITES + " satellites. Use fewer.");
    }
    entries.add(entry);
  }

  /** Each row of a CSV is read as the section {@code orbit} would be. */
  private void readOrbits(Ellipsoid shape) {
    List<Key<?>> keys =
        OrbitKeys.ORBIT.keys().stream()
            .filter(key -> !key.type().schema().containsKey("properties"))
            .toList();
    List<String> columns = Stream.concat(Stream.of("name"), keys.stream().map(Key::name)).toList();
    if (CsvTable.columnsOf(file, columns).stream().noneMatch(column -> column.endsWith("_km"))) {
      throw file.place(1)
          .error(
              BadInput.quote(
                      file.text().lines().filter(line -> !line.isBlank()).findFirst().orElse(""))
                  + " does not start a file of satellites. Give TLE, OMM, OEM, SP3, RINEX navigation,"
                  + " or a CSV whose header has altitude_km or semi_major_axis_km.");
    }
    CsvTable.read(
        file,
        columns,
        List.of(),
        warnings,
        row -> {
          Section orbit = OrbitKeys.ORBIT.read("the row", mapping(row, keys));
          add(
              new CatalogueEntry(
                  row.text("name").orElse(""),
                  null,
                  OrbitKeys.orbit(orbit, window, shape),
                  row.place()));
        });
  }

  private static Node mapping(CsvTable.Row row, List<Key<?>> keys) {
    Map<String, Node.Entry> members = new LinkedHashMap<>();
    for (Key<?> key : keys) {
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
