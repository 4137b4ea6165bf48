package org.orbitsweep.jobs.scenario.links;

import org.orbitsweep.engine.link.atmosphere.Sky;
import org.orbitsweep.jobs.input.Range;
import org.orbitsweep.jobs.scenario.schema.Key;
import org.orbitsweep.jobs.scenario.schema.Layout;
import org.orbitsweep.jobs.scenario.schema.Node;
import org.orbitsweep.jobs.scenario.schema.Section;
import org.orbitsweep.jobs.scenario.schema.Types;
import org.orbitsweep.jobs.scenario.schema.ValueType;

/** The section {@code link}: the weather under which all links are budgeted. */
public final class SkyKeys {
  private static final ValueType<Double> SHARE_OF_YEAR =
      Types.number(
          new Range(
              0.95,
              0.99999,
              "Give the share of the year for which the links must hold, such as 0.995. The ITU's model of rain holds only in that range."));

  private static final Key<Double> AVAILABILITY =
      Key.of(
          "availability",
          ((ValueType<Double>) SkyKeys::availability).withSchema(SHARE_OF_YEAR.schema()));

  private static final Key<Boolean> ATMOSPHERE = Key.of("atmosphere", Types.BOOLEAN, "true");

  public static final Key<Section> LINK = Key.of("link", Layout.of(AVAILABILITY, ATMOSPHERE));

  private SkyKeys() {}

  private static Double availability(String key, Node node) {
    String digits =
        node instanceof Node.Scalar scalar ? scalar.text().replace("%", "").strip() : "";
    if (Range.isDecimal(digits)
        && Double.parseDouble(digits) >= 95
        && Double.parseDouble(digits) <= 99.999) {
      throw node.place()
          .error(
              "%s %s is in per cent. Give it as a fraction: %s."
                  .formatted(key, node.plain(), Range.plain(Double.parseDouble(digits) / 100)));
    }
    return SHARE_OF_YEAR.read(key, node);
  }

  public static Sky read(Section root) {
    if (!root.has(LINK)) {
      return Sky.CLEAR;
    }
    Section link = root.get(LINK);
    if (!link.get(ATMOSPHERE)) {
      link.forbid("atmosphere: false, since a vacuum has no rain", AVAILABILITY);
      return Sky.VACUUM;
    }
    return link.find(AVAILABILITY).map(Sky::atAvailability).orElse(Sky.CLEAR);
  }

  /** Whether the scenario says which sky it means. */
  static boolean isStated(Section root) {
    return root.find(LINK)
        .filter(link -> link.has(AVAILABILITY) || link.has(ATMOSPHERE))
        .isPresent();
  }
}
