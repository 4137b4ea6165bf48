package org.orbitsweep.jobs.scenario.design;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.orbitsweep.engine.model.Constellation;
import org.orbitsweep.engine.model.OwnLimits;
import org.orbitsweep.engine.model.StationCatalogue;
import org.orbitsweep.engine.visibility.ViewLimits;
import org.orbitsweep.jobs.scenario.schema.Key;
import org.orbitsweep.jobs.scenario.schema.Section;

/** The key {@code visibility} of a satellite's entry, which overrides the scenario's key by key. */
public final class OwnVisibilityKeys {
  public static final Key<Section> KEY = Key.of("visibility", VisibilityKeys.LAYOUT.asOverrides());

  private OwnVisibilityKeys() {}

  /** The section that holds for an entry's satellites. */
  static Section inForce(Section entry, Section root) {
    Section common = root.get(RootKeys.VISIBILITY);
    return entry.find(KEY).map(own -> own.over(common)).orElse(common);
  }

  /**
   * Reads the limits of each entry that has the key.
   *
   * @param active the ids of the active stations
   */
  public static OwnLimits read(
      Section root, Constellation constellation, StationCatalogue stations, BitSet active) {
    List<Section> entries = root.get(RootKeys.SATELLITES);
    List<OwnLimits.Range> ranges = new ArrayList<>();
    for (int k = 0; k < entries.size(); k++) {
      Section entry = entries.get(k);
      if (entry.has(KEY)) {
        Section visibility = inForce(entry, root);
        Constellation.Entry ids = constellation.entries().get(k);
        ViewLimits limits =
            new ViewLimits(
                VisibilityKeys.maskDeg(visibility),
                VisibilityKeys.read(visibility, stations, active));
        ranges.add(new OwnLimits.Range(ids.first(), ids.end(), limits));
      }
    }
    return new OwnLimits(ranges);
  }
}
