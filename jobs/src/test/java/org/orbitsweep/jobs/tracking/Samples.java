package org.orbitsweep.jobs.tracking;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orbitsweep.jobs.Command;

/** Runs commands, written as in the manual, on the samples and on files made from them. */
final class Samples {
  static final Path FOLDER = Command.ROOT.resolve("data-samples/tracking");
  static final String PLATE =
      "plate plate.csv --sites sites.csv --time 2026-03-29T20:00:00Z --focal-mm 500 --temperature-c 4 --pressure-hpa 1002";

  private Samples() {}

  static String text(String sample) {
    try {
      return Files.readString(FOLDER.resolve(sample));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A word that names a sample stands for its path, and a dash for the input. */
  static Command run(String line, String input) {
    InputStream real = System.in;
    System.setIn(new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8)));
    try {
      return Command.run(
          Stream.of(line.strip().split("\\s+"))
              .map(
                  word ->
                      word.matches("\\w+\\.\\w+") && Files.exists(FOLDER.resolve(word))
                          ? FOLDER.resolve(word)
                          : word)
              .toArray());
    } finally {
      System.setIn(real);
    }
  }

  /** The rows that a command prints, each by column. */
  static List<Map<String, String>> rows(String line, String input) {
    return parse(run(line + " --format csv", input).succeeded().out());
  }

  static List<Map<String, String>> parse(String csv) {
    List<String[]> lines = csv.lines().map(line -> line.split(",", -1)).toList();
    String[] header = lines.get(0);
    return lines.stream()
        .skip(1)
        .map(
            cells ->
                IntStream.range(0, header.length)
                    .boxed()
                    .collect(Collectors.toMap(k -> header[k], k -> cells[k])))
        .toList();
  }

  static double number(Map<String, String> row, String column) {
    return Double.parseDouble(row.get(column));
  }

  /** Three columns, whose names have x, y and z where the pattern has a question mark. */
  static Vector3D vector(Map<String, String> row, String pattern) {
    return new Vector3D(
        Stream.of("x", "y", "z")
            .mapToDouble(axis -> number(row, pattern.replace("?", axis)))
            .toArray());
  }
}
