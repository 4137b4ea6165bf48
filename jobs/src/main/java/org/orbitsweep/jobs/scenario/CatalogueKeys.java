package org.orbitsweep.jobs.scenario;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.orbitsweep.engine.earth.Ellipsoid;
import org.orbitsweep.engine.earth.Window;
import org.orbitsweep.engine.propagation.Dynamics;
import org.orbitsweep.engine.propagation.Satellite;
import org.orbitsweep.jobs.input.BadInput;
import org.orbitsweep.jobs.input.CatalogueEntry;
import org.orbitsweep.jobs.input.Glob;
import org.orbitsweep.jobs.input.InputFile;
import org.orbitsweep.jobs.input.TleFile;

/** An entry of {@code satellites} that names a file. */
final class CatalogueKeys {
  static final Key<String> FILE = Key.of("file", Types.TEXT);
  private static final Key<String> SELECT = Key.of("select", Types.TEXT, "*");
  private static final Key<Boolean> IGNORE_CHECKSUM =
      Key.of("ignore_checksum", Types.BOOLEAN, "false");

  static final Layout LAYOUT = Layout.of(FILE, SELECT, IGNORE_CHECKSUM);

  private CatalogueKeys() {}

  /** Takes the entry's name, which prefixes the numbers of the sets that have none. */
  static List<Member> read(
      Section entry,
      Optional<String> label,
      DynamicsKeys dynamics,
      Window window,
      Ellipsoid shape,
      Inputs inputs) {
    Dynamics motion = dynamics.forElementSets();
    InputFile file = inputs.open(entry, FILE);
    List<CatalogueEntry> all = TleFile.read(file, entry.get(IGNORE_CHECKSUM));
    Glob select = new Glob(entry.get(SELECT));
    List<CatalogueEntry> chosen = all.stream().filter(set -> select.test(set.name())).toList();
    if (chosen.isEmpty()) {
      throw entry.error(
          SELECT,
          "matches no name in "
              + file.name()
              + ", whose first is "
              + BadInput.quote(all.get(0).name())
              + ". Mind the case, and use * for any text.");
    }
    List<Member> members = new ArrayList<>();
    for (CatalogueEntry set : chosen) {
      boolean unnamed = set.name().equals(String.valueOf(set.noradId()));
      String name = unnamed && label.isPresent() ? label.get() + "-" + set.name() : set.name();
      members.add(new Member(new Satellite(set.origin(), motion), name, set.noradId(), null, null));
    }
    return members;
  }
}
