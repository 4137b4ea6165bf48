package org.orbitsweep.jobs.scenario;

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
import org.orbitsweep.jobs.input.BadInput;
import org.orbitsweep.jobs.input.Range;
import org.orbitsweep.jobs.input.orbits.CatalogueEntry;
import org.orbitsweep.jobs.input.table.CsvTable;
import org.orbitsweep.jobs.input.text.InputFile;

/** A table of orbital elements, with a row for each satellite. */
final class OrbitTable {
  private static final Range ANY_NUMBER = new Range(-1e12, 1e12, "Check its unit.");

  private OrbitTable() {}

  /** Each row of a CSV is read as the section {@code orbit} would be. */
  static void read(
      InputFile file,
      Window window,
      Ellipsoid shape,
      Consumer<String> warnings,
      Consumer<CatalogueEntry> entries) {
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
    Set<String> warnedKeys = new HashSet<>();
    CsvTable.read(
        file,
        columns,
        List.of(),
        warnings,
        row -> {
          Section orbit = OrbitKeys.ORBIT.read("the row", mapping(row, keys));
          entries.accept(
              new CatalogueEntry(
                  row.text("name").orElse(""),
                  null,
                  OrbitKeys.orbit(orbit, window, shape),
                  row.place()));
          orbit.reportWarnings(warnedKeys, warnings);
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
