package org.orbitsweep.jobs.scenario.satellites;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.orbitsweep.engine.earth.Ellipsoid;
import org.orbitsweep.engine.earth.Window;
import org.orbitsweep.engine.orbit.OrbitDefinition;
import org.orbitsweep.jobs.input.InputLimits;
import org.orbitsweep.jobs.input.orbits.CatalogueEntry;
import org.orbitsweep.jobs.input.orbits.CatalogueFile;
import org.orbitsweep.jobs.input.orbits.ElementSets;
import org.orbitsweep.jobs.input.orbits.Listing;
import org.orbitsweep.jobs.input.orbits.Listings;
import org.orbitsweep.jobs.input.text.InputFile;
import org.orbitsweep.jobs.input.text.Selection;

/** A file of satellites in any format, which is told by its content. */
public final class SatelliteFile {
  private final InputFile file;
  private final Window window;
  private final Consumer<String> warnings;
  private final List<CatalogueEntry> entries = new ArrayList<>();

  /**
   * Reads every entry of a file. Refuses the file unless it has at least one entry, and all entries
   * are of one kind.
   */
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
    if (!CatalogueFile.read(
        opened, () -> OrbitTable.hasSize(opened), ignoreChecksum, window, warnings, this::add)) {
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
   * @param window the span that an ephemeris must cover, which also picks among an object's element
   *     sets
   */
  public static List<CatalogueEntry> read(
      InputFile file, Window window, Consumer<String> warnings) {
    List<CatalogueEntry> all =
        new SatelliteFile(file, false, window, Ellipsoid.WGS84, warnings)
            .chosen(new Selection(List.of("*"), file.place(1)));
    List<Listing> listing = List.of(new Listing(all, file.place(1), ""));
    return Listings.merge(listing, window, window.seconds(), warnings).get(0).satellites();
  }

  CatalogueEntry first() {
    return entries.get(0);
  }

  /** The satellites that a selection names, each once. Ephemerides are as the file has them. */
  List<CatalogueEntry> chosen(Selection selection) {
    boolean elementSets = first().origin() instanceof OrbitDefinition.ElementSet;
    List<CatalogueEntry> chosen =
        elementSets
            ? ElementSets.nearest(entries, selection, window, warnings)
            : entries.stream().filter(entry -> entry.isIn(selection)).toList();
    selection.requireEveryTermMatched(
        first().noradId() == null ? "name" : "name or catalogue number", file.name());
    return chosen;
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
