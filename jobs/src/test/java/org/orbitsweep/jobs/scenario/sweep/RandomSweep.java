package org.orbitsweep.jobs.scenario.sweep;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * A small sweep with random goals, requirements, formulas and confirmation, as the text of a
 * scenario.
 */
final class RandomSweep {
  /** What a goal may name, with the way in which it is usually wanted. */
  private static final List<String> MINIMIZED =
      List.of(
          "satellite_count",
          "satellite_count",
          "altitude",
          "cost",
          "cost",
          "score",
          "max_gap_s",
          "max_gap_s",
          "mean_response_s",
          "mean_revisit_s",
          "max_revisit_s",
          "mean_gap_s",
          "p90_max_gap_s",
          "p50_first_covered_s",
          "p95_revisit_s",
          "North.max_gap_s",
          "Towns.mean_response_s");

  private static final List<String> MAXIMIZED =
      List.of(
          "covered_fraction",
          "min_covered_fraction",
          "continuous_share",
          "seen_share",
          "pass_count",
          "North.covered_fraction",
          "min_separation_km");

  private static final List<String> REQUIREMENTS =
      List.of(
          "max_gap_s: {max: 5000}",
          "max_gap_s: {max: 2500}",
          "North.max_gap_s: {max: 0}",
          "covered_fraction: {min: 0.5}",
          "continuous_share: {min: 0.02}",
          "seen_share: {min: 1}",
          "mean_revisit_s: {max: 3000}",
          "mean_response_s: {min: 100, max: 900}",
          "cost: {max: 150}",
          "score: {min: 20}",
          "p95_max_gap_s: {max: 4000}");

  private RandomSweep() {}

  /** The sweep's section comes last, so that a line can be added to it. */
  static String of(Random random) {
    // A parameter that changes no judged figure gives ties, and with many values it is worth
    // sharing.
    String twins = List.of("[1]", "[1, 2]", "{from: 1, to: 8, step: 1}").get(random.nextInt(3));
    String text =
        """
        start: 2026-03-29T00:00:00Z
        duration: 3h
        dynamics: {model: secular}
        satellites:
          - orbit: {altitude_km: $altitude, inclination_deg: $inclination}
            walker: {planes: $planes, per_plane: $per_plane, phasing: 1}
        sites:
          - grid: {type: fibonacci, points: %d, bounds: {south: -50, north: 50}}
          - {name: North, grid: {type: fibonacci, points: 12, bounds: {south: 60, north: 80}}}
          - {lat_deg: 10, lon_deg: 20, group: Towns, weight: 30}
          - {lat_deg: -40, lon_deg: 170, group: Towns, weight: 0}
        coverage: {min_satellites: %d}
        tracks: {step_s: $twin}
        outputs: [coverage]
        sweep:
          parameters:
            altitude: [1500, 4000, 9000]
            inclination: [50, 85]
            planes: [1, 2, 4]
            per_plane: %s
            twin: %s
          formulas:
            cost: "4 * satellite_count ^ 0.9 + planes * sqrt(altitude) / 3"
            score: "%s"
        """
            .formatted(
                random.nextBoolean() ? 30 : 280,
                1 + random.nextInt(2),
                twins.startsWith("{") ? "[4]" : "[2, 3, 5]",
                twins,
                List.of(
                        "cost / covered_fraction",
                        "cost + max(max_gap_s, 600) / 60",
                        "ceil(mean_revisit_s / 100) - seen_share")
                    .get(random.nextInt(3)));
    Set<String> goals = new LinkedHashSet<>();
    for (int k = 1 + random.nextInt(3); k > 0; k--) {
      List<String> names = random.nextInt(4) == 0 ? MAXIMIZED : MINIMIZED;
      goals.add(names.get(random.nextInt(names.size())));
    }
    Map<Boolean, List<String>> isMinimized =
        goals.stream()
            .collect(
                Collectors.partitioningBy(
                    name -> MINIMIZED.contains(name) ^ (random.nextInt(10) == 0)));
    text +=
        "  minimize: %s\n  maximize: %s\n".formatted(isMinimized.get(true), isMinimized.get(false));
    Map<String, String> required = new TreeMap<>();
    random
        .ints(random.nextInt(3), 0, REQUIREMENTS.size())
        .mapToObj(REQUIREMENTS::get)
        .forEach(need -> required.put(need.substring(0, need.indexOf(':')), need));
    if (!required.isEmpty()) {
      text += "  require: {" + String.join(", ", required.values()) + "}\n";
      text += random.nextBoolean() ? "  confirm: {density: 1.5, window: 1}\n" : "";
    }
    return text;
  }
}
