package org.orbitsweep.jobs.commit;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.orbitsweep.engine.earth.EarthOrientation;
import org.orbitsweep.engine.study.FailureCases;
import org.orbitsweep.jobs.Product;
import org.orbitsweep.jobs.json.JsonText;
import org.orbitsweep.jobs.scenario.Scenario;

/**
 * What a result holds and how it was made.
 *
 * @param failures null unless the sweep chooses failed satellites
 * @param vectorBits the width of the kernels that the tasks ran, the narrowest if they differ
 * @param rows the row count of each table
 * @param seconds the time taken by each part of the run
 */
public record Manifest(
    Scenario scenario,
    @Nullable FailureCases failures,
    int vectorBits,
    Execution spark,
    List<String> warnings,
    Map<String, Long> rows,
    Map<String, Double> seconds) {

  public static final int FORMAT_VERSION = 1;

  /** The most corners in the outlines of all the grids' regions together. */
  private static final int MOST_CORNERS = 30_000;

  /**
   * How Spark ran it.
   *
   * @param isUsed false if every job ran in the calling process, without Spark
   * @param resumedTasks the number of tasks that an earlier run had finished
   */
  public record Execution(String version, boolean isUsed, int partitions, int resumedTasks) {}

  /** The provenance in a manifest, or empty if the file is not a manifest of this product. */
  static Optional<Provenance> provenance(InputStream in) throws IOException {
    Map<String, String> fields = new HashMap<>();
    Map<String, String> hashes = new LinkedHashMap<>();
    try (JsonParser json = new JsonFactory().createParser(in)) {
      json.nextToken();
      for (String name = json.nextFieldName(); name != null; name = json.nextFieldName()) {
        json.nextToken();
        if (name.equals("input_sha256")) {
          for (String file = json.nextFieldName(); file != null; file = json.nextFieldName()) {
            hashes.put(file, json.nextTextValue());
          }
        } else {
          fields.put(name, json.getText());
          json.skipChildren();
        }
      }
    } catch (JsonProcessingException notJson) {
      return Optional.empty();
    }
    return Optional.ofNullable(fields.get("product_version"))
        .filter(version -> Product.NAME.equals(fields.get("product")))
        .map(version -> new Provenance(version, hashes));
  }

  public String toJson() {
    Map<String, Object> root = new LinkedHashMap<>();
    root.put("product", Product.NAME);
    root.put("product_version", Product.VERSION);
    root.put("format_version", FORMAT_VERSION);
    root.put("scenario", scenario.resolved());
    root.put("input_sha256", scenario.inputHashes());
    root.put(
        "earth_orientation",
        scenario.first().orientation() != EarthOrientation.NONE
            ? "from eop_file"
            : "no eop_file: UT1 = UTC and no polar motion, which can move a site by 420 m");
    root.put(
        "kernel",
        new TreeMap<>(
            Map.of("name", vectorBits > 0 ? "vector" : "scalar", "vector_bits", vectorBits)));
    root.put(
        "spark",
        new TreeMap<>(
            Map.of(
                "version",
                spark.version(),
                "used",
                spark.isUsed(),
                "partitions",
                spark.partitions(),
                "resumed_units",
                spark.resumedTasks())));
    root.put(
        "grids",
        scenario.grids().entrySet().stream()
            .map(
                grid ->
                    grid.getValue().describe(grid.getKey(), MOST_CORNERS / scenario.grids().size()))
            .toList());
    if (failures != null) {
      root.put(
          "failure_cases",
          new TreeMap<>(
              Map.of(
                  "all", Math.min(failures.all(), Double.MAX_VALUE), "drawn", failures.drawn())));
    }
    root.put("warnings", warnings);
    root.put("row_counts", rows);
    root.put("timings_s", seconds);
    return JsonText.pretty(root);
  }
}
