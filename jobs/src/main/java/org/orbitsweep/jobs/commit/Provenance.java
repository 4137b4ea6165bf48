package org.orbitsweep.jobs.commit;

import java.io.Serializable;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.orbitsweep.jobs.Product;
import org.orbitsweep.jobs.scenario.Scenario;

/**
 * The product version and the inputs that a result is made from. A run can be resumed only if both
 * are unchanged.
 */
public record Provenance(String version, Map<String, String> inputHashes) implements Serializable {

  public static Provenance of(Scenario scenario) {
    return new Provenance(Product.VERSION, new LinkedHashMap<>(scenario.inputHashes()));
  }

  /**
   * Describes what differs from an earlier run's provenance. The first input is the scenario, which
   * may have been renamed.
   */
  Optional<String> changeSince(Provenance earlier) {
    if (!version.equals(earlier.version)) {
      return Optional.of("it was made by version " + earlier.version + ", and this is " + version);
    }
    Iterator<String> hashes = earlier.inputHashes.values().iterator();
    for (Map.Entry<String, String> file : inputHashes.entrySet()) {
      if (!hashes.hasNext() || !hashes.next().equals(file.getValue())) {
        return Optional.of(file.getKey() + " has changed since");
      }
    }
    return Optional.empty();
  }
}
