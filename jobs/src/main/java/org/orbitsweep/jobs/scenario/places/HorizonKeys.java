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
import org.orbitsweep.jobs.scenario.schema.Section;
import org.orbitsweep.jobs.scenario.schema.Types;

/** A site's {@code horizon}: a list of azimuths and elevations, or a file of them. */
final class HorizonKeys {

  private static final Key<String> PATH = Key.of("horizon", Types.TEXT);

  /** The value is a list of pairs, a section that names a file, or a file's name alone. */
  static final Key<Object> HORIZON = Key.of("horizon", HorizonKeys::value);

  private HorizonKeys() {}

  private static Object value(String key, Node node) {
    if (node instanceof Node.Items) {
      return Types.listOf(HorizonKeys::pair).read(key, node);
    }
    return node instanceof Node.Mapping
        ? FileKeys.LAYOUT.read(key, node)
        : Types.TEXT.read(key, node);
  }

  private static List<Double> pair(String key, Node node) {
    if (!(node instanceof Node.Items pair) || pair.items().size() != 2) {
      throw node.place()
          .error(
              "a point of the horizon is "
                  + node.describe()
                  + ". Write each as [azimuth_deg, elevation_deg].");
    }
    return List.of(
        Types.degrees(HorizonFile.AZIMUTH).read("the azimuth", pair.items().get(0)),
        Types.degrees(Site.ELEVATION).read("the elevation", pair.items().get(1)));
  }

  static Horizon read(Section site, Inputs inputs) {
    Object value = site.get(HORIZON);
    List<Horizon.Point> points = new ArrayList<>();
    if (value instanceof List<?> pairs) {
      pairs.forEach(
          pair ->
              points.add(
                  HorizonFile.point(
                      (Double) ((List<?>) pair).get(0), (Double) ((List<?>) pair).get(1))));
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
