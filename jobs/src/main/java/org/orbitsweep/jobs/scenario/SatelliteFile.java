package org.orbitsweep.jobs.scenario;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.orbitsweep.engine.earth.Ellipsoid;
import org.orbitsweep.engine.earth.Window;
import org.orbitsweep.engine.orbit.OrbitDefinition;
import org.orbitsweep.jobs.input.InputLimits;
import org.orbitsweep.jobs.input.SourceLine;
import org.orbitsweep.jobs.input.orbits.CatalogueEntry;
import org.orbitsweep.jobs.input.orbits.CatalogueFile;
import org.orbitsweep.jobs.input.orbits.ElementSets;
import org.orbitsweep.jobs.input.orbits.Ephemerides;
import org.orbitsweep.jobs.input.text.InputFile;
import org.orbitsweep.jobs.input.text.Selection;

/** A file of satellites in any format, which is told by its content. */
public final class SatelliteFile {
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
    InputFile opened = OrbitTable.open(file, warnings);
    if (OrbitTable.claims(opened)
        || !CatalogueFile.read(opened, ignoreChecksum, window, warnings, this::add)) {
      OrbitTable.read(opened, window, shape, warnings, this::add);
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
    if (first().origin() instanceof OrbitDefinition.ElementSet) {
      return ElementSets.nearest(chosen, window, warnings);
    }
    return first().origin() instanceof OrbitDefinition.Ephemeris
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
}
