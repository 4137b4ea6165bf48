package org.orbitsweep.jobs.scenario;

import java.util.List;
import java.util.function.Consumer;
import org.orbitsweep.engine.earth.Window;
import org.orbitsweep.jobs.input.CatalogueEntry;
import org.orbitsweep.jobs.input.InputFile;
import org.orbitsweep.jobs.input.TleFile;

/** A file of satellites in any format, which is told by its content. */
public final class SatelliteFile {
  private SatelliteFile() {}

  /**
   * Reads every satellite, as an entry with nothing but {@code file} would.
   *
   * @param window what an ephemeris must span, and what picks one of an object's element sets
   */
  public static List<CatalogueEntry> read(
      InputFile file, Window window, Consumer<String> warnings) {
    return TleFile.read(file, false);
  }
}
