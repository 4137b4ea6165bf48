package org.orbitsweep.bench;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.orbitsweep.engine.access.Sites;

/** A folder of files for another process, which is removed when it is closed. */
final class Scratch implements AutoCloseable {
  final Path path;

  Scratch() {
    try {
      path = Files.createTempDirectory("orbitsweep-bench");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  Path write(String name, String text) {
    try {
      return Files.writeString(path.resolve(name), text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  void writeTable(String name, String header, Stream<double[]> rows) {
    write(name, rows.map(Scratch::line).collect(Collectors.joining("", header + "\n", "")));
  }

  /** The rows of a CSV file of numbers, without its header. */
  List<double[]> readTable(String name) {
    try (Stream<String> lines = Files.lines(path.resolve(name))) {
      return lines
          .skip(1)
          .map(line -> Arrays.stream(line.split(",")).mapToDouble(Scratch::number).toArray())
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void close() {
    try (Stream<Path> files = Files.walk(path)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static double number(String cell) {
    return cell.equals("nan") ? Double.NaN : Double.parseDouble(cell);
  }

  private static String line(double[] row) {
    return Arrays.stream(row).mapToObj(Double::toString).collect(Collectors.joining(",", "", "\n"));
  }

  void writeSites(Sites sites) {
    writeTable(
        "sites.csv",
        "lat_deg,lon_deg",
        IntStream.range(0, sites.size())
            .mapToObj(k -> new double[] {sites.latDeg()[k], sites.lonDeg()[k]}));
  }
}
