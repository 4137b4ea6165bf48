package org.orbitsweep.bench;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** The rows of the table that concern forces beyond J2. */
final class ForceComparisons {
  private ForceComparisons() {}

  static List<Comparison> of(Timer timer) {
    return List.of(
        besideOrekit(timer, "paper", "J2, Sun, Moon and drag"),
        besideOrekit(timer, "drag", "J2 and NRLMSISE-00"),
        besideOrekit(timer, "harmonics", "a 20 × 20 field"));
  }

  private static Comparison besideOrekit(Timer timer, String method, String forces) {
    return new Comparison(
        method,
        forces + " at an equal error, satellite-days a second, one core",
        () -> timer.warm(ForcesBenchmark.class, method),
        "Orekit",
        () ->
            Stream.of("Cartesian", "Equinoctial")
                .map(variables -> timer.warmOrekit(ForcesBenchmark.class, method + variables, 1))
                .max(Comparator.comparing(Rate::median))
                .orElseThrow());
  }
}
