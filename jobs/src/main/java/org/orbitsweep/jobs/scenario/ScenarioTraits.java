package org.orbitsweep.jobs.scenario;

import java.io.Serializable;
import java.util.List;
import java.util.Set;

/**
 * What holds for a scenario if it holds for any of its designs. A table has the same columns in all
 * designs, so these are read off the text, before any design is.
 *
 * @param judgedNames what goals and requirements name
 */
record ScenarioTraits(boolean hasSensors, boolean asksForDelivery, Set<String> judgedNames)
    implements Serializable {
  static ScenarioTraits of(
      Node.Mapping written, List<Parameter> parameters, Set<String> judgedNames) {
    boolean hasSensors =
        References.reachable(written, RootKeys.SATELLITES, parameters)
            .anyMatch(ScenarioTraits::listsSensors);
    boolean asksForDelivery =
        References.reachable(written, Outputs.KEY, parameters)
            .anyMatch(
                node ->
                    node instanceof Node.Scalar scalar
                        && scalar.text().strip().equalsIgnoreCase(GroundKeys.DELIVERY));
    return new ScenarioTraits(hasSensors, asksForDelivery, judgedNames);
  }

  private static boolean listsSensors(Node node) {
    Node.Entry sensors =
        node instanceof Node.Mapping mapping
            ? mapping.members().get(SatelliteKeys.SENSORS.name())
            : null;
    return sensors != null
        && !(sensors.value() instanceof Node.Items list && list.items().isEmpty());
  }
}
