package org.orbitsweep.jobs.scenario.satellites;

import java.util.ArrayList;
import java.util.List;
import org.orbitsweep.engine.earth.Ellipsoid;
import org.orbitsweep.engine.earth.Window;
import org.orbitsweep.engine.model.Downlink;
import org.orbitsweep.engine.model.ImagingSystem;
import org.orbitsweep.engine.model.SatelliteDefinition;
import org.orbitsweep.engine.orbit.OrbitDefinition;
import org.orbitsweep.engine.propagation.Dynamics;
import org.orbitsweep.engine.propagation.Satellite;
import org.orbitsweep.engine.visibility.Sensor;
import org.orbitsweep.jobs.input.orbits.CatalogueEntry;
import org.orbitsweep.jobs.input.orbits.Listing;
import org.orbitsweep.jobs.input.text.InputFile;
import org.orbitsweep.jobs.scenario.files.FileKeys;
import org.orbitsweep.jobs.scenario.files.Inputs;
import org.orbitsweep.jobs.scenario.files.SelectKey;
import org.orbitsweep.jobs.scenario.schema.Key;
import org.orbitsweep.jobs.scenario.schema.Layout;
import org.orbitsweep.jobs.scenario.schema.Section;
import org.orbitsweep.jobs.scenario.schema.Types;

/** An entry of {@code satellites} that names a file. */
final class CatalogueKeys {
  static final Key<String> FILE = FileKeys.FILE;

  private static final Key<Boolean> IGNORE_CHECKSUM =
      Key.of("ignore_checksum", Types.BOOLEAN, "false");

  static final Layout LAYOUT = FileKeys.LAYOUT.with(Layout.of(SelectKey.SELECT, IGNORE_CHECKSUM));

  private CatalogueKeys() {}

  /** What an entry takes from its file, and how those satellites move. */
  record FileEntry(Listing listing, Dynamics motion) {}

  /**
   * Reads the entry's file.
   *
   * @param label the entry's name, or "" if it has none
   */
  static FileEntry read(
      Section entry,
      String label,
      DynamicsKeys dynamics,
      Window window,
      Ellipsoid shape,
      Inputs inputs) {
    InputFile file = FileKeys.open(entry, inputs);
    SatelliteFile listed =
        new SatelliteFile(file, entry.get(IGNORE_CHECKSUM), window, shape, inputs::warn);
    Dynamics motion = motion(listed.first().origin(), dynamics);
    return new FileEntry(
        new Listing(listed.chosen(SelectKey.read(entry)), entry.place(FILE), label), motion);
  }

  /**
   * Defines the listed satellites. A satellite without a name is named by the entry's name and its
   * number.
   */
  static List<SatelliteDefinition> members(
      Listing listing,
      Dynamics motion,
      List<Sensor> sensors,
      Downlink downlink,
      ImagingSystem imaging) {
    String label = listing.label();
    List<SatelliteDefinition> members = new ArrayList<>();
    for (CatalogueEntry one : listing.satellites()) {
      String name = one.name();
      if (name.isEmpty()) {
        name = (label.isEmpty() ? "satellite" : label) + "-" + members.size();
      } else if (!label.isEmpty() && name.equals(String.valueOf(one.noradId()))) {
        name = label + "-" + name;
      }
      members.add(
          new SatelliteDefinition(
              new Satellite(one.origin(), motion),
              name,
              one.noradId(),
              null,
              null,
              sensors,
              downlink,
              imaging));
    }
    return members;
  }

  private static Dynamics motion(OrbitDefinition origin, DynamicsKeys dynamics) {
    if (origin instanceof OrbitDefinition.ElementSet) {
      return dynamics.forElementSets();
    }
    return origin instanceof OrbitDefinition.Ephemeris
        ? dynamics.forEphemerides()
        : dynamics.forOrbits();
  }
}
