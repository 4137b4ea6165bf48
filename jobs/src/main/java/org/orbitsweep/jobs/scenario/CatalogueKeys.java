package org.orbitsweep.jobs.scenario;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.orbitsweep.engine.earth.Ellipsoid;
import org.orbitsweep.engine.earth.Window;
import org.orbitsweep.engine.model.SatelliteDefinition;
import org.orbitsweep.engine.orbit.OrbitDefinition;
import org.orbitsweep.engine.propagation.Dynamics;
import org.orbitsweep.engine.propagation.Satellite;
import org.orbitsweep.jobs.input.orbits.CatalogueEntry;
import org.orbitsweep.jobs.input.text.InputFile;

/** An entry of {@code satellites} that names a file. */
final class CatalogueKeys {
  static final Key<String> FILE = FileKeys.FILE;

  private static final Key<Boolean> IGNORE_CHECKSUM =
      Key.of("ignore_checksum", Types.BOOLEAN, "false");

  static final Layout LAYOUT = FileKeys.LAYOUT.with(Layout.of(SelectKey.SELECT, IGNORE_CHECKSUM));

  private CatalogueKeys() {}

  /** Takes the entry's name, which prefixes the numbers of the satellites that have none. */
  static List<SatelliteDefinition> read(
      Section entry,
      Optional<String> label,
      DynamicsKeys dynamics,
      Window window,
      Ellipsoid shape,
      Inputs inputs) {
    InputFile file = FileKeys.open(entry, inputs);
    SatelliteFile listed =
        new SatelliteFile(file, entry.get(IGNORE_CHECKSUM), window, shape, inputs::warn);
    Dynamics motion = motion(listed.first().origin(), dynamics);
    // Integration wants no more of an ephemeris than the state at the start.
    double needed = motion.model() == Dynamics.Model.RK4 ? 0 : window.seconds();
    List<CatalogueEntry> chosen = listed.chosen(SelectKey.read(entry), needed, entry.place(FILE));
    List<SatelliteDefinition> members = new ArrayList<>();
    for (CatalogueEntry one : chosen) {
      String name = one.name();
      if (name.isEmpty()) {
        name = label.orElse("satellite") + "-" + members.size();
      } else if (label.isPresent() && name.equals(String.valueOf(one.noradId()))) {
        name = label.get() + "-" + name;
      }
      members.add(
          new SatelliteDefinition(
              new Satellite(one.origin(), motion), name, one.noradId(), null, null));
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
