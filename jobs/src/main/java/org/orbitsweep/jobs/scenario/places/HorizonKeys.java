package org.orbitsweep.jobs.scenario.places;

import java.util.ArrayList;
import java.util.List;
import org.orbitsweep.engine.visibility.Horizon;
import org.orbitsweep.jobs.input.sites.HorizonFile;
import org.orbitsweep.jobs.input.sites.Site;
import org.orbitsweep.jobs.input.text.InputFile;
import org.orbitsweep.jobs.scenario.files.FileKeys;
import org.orbitsweep.jobs.scenario.files.Inputs;
import org.orbitsweep.jobs.scenario.schema.Key;
import org.orbitsweep.jobs.scenario.schema.Node;
import org.orbitsweep.jobs.scenario.schema.Pairs;
import org.orbitsweep.jobs.scenario.schema.Section;
import org.orbitsweep.jobs.scenario.schema.Types;
import org.orbitsweep.jobs.scenario.schema.ValueType;

/** A site's {@code horizon}: a list of azimuths and elevations, or a file of them. */
final class HorizonKeys {

  private static final Key<String> PATH = Key.of("horizon", Types.TEXT);

  private static final ValueType<List<List<Double>>> POINTS =
      Pairs.of(
          "a point of the horizon",
          Key.of("azimuth_deg", Types.number(HorizonFile.AZIMUTH)),
          Key.of("elevation_deg", Types.number(Site.ELEVATION)));

  /** The value is a list of pairs, a section that names a file, or a file's name alone. */
  static final Key<Object> HORIZON = Key.of("horizon", HorizonKeys::value);

  private HorizonKeys() {}

  private static Object value(String key, Node node) {
    if (node instanceof Node.Items) {
      return POINTS.read(key, node);
    }
    return node instanceof Node.Mapping
        ? FileKeys.LAYOUT.read(key, node)
        : Types.TEXT.read(key, node);
  }

  static Horizon read(Section site, Inputs inputs) {
    Object value = site.get(HORIZON);
    List<Horizon.Point> points = new ArrayList<>();
    if (value instanceof List<?>) {
      Pairs.in(value).forEach(pair -> points.add(HorizonFile.point(pair.get(0), pair.get(1))));
    } else {
      InputFile file =
          value instanceof Section named ? FileKeys.open(named, inputs) : inputs.open(site, PATH);
      points.addAll(HorizonFile.read(file, inputs::warn));
    }
    if (points.isEmpty()) {
      throw site.error(HORIZON, "has no point. Add some, or remove it.");
    }
    return new Horizon(points);
  }
}
