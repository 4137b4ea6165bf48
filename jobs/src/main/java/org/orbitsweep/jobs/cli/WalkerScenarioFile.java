package org.orbitsweep.jobs.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import java.util.OptionalDouble;
import org.orbitsweep.engine.earth.EarthGravity;
import org.orbitsweep.engine.study.walker.CoverageGoal;
import org.orbitsweep.engine.study.walker.DeltaPattern;
import org.orbitsweep.engine.study.walker.WalkerDesign;
import org.orbitsweep.jobs.filesystem.Storage;
import org.orbitsweep.jobs.input.BadInput;
import org.orbitsweep.jobs.input.Range;

/** The file of {@code walker --scenario}: a design over a grid of its band, for a day. */
final class WalkerScenarioFile {
  private static final String FIRST_WORDS = "# Written by the command walker.";
  private static final int SITES = 2000;

  /** Metres. Lower satellites would count as re-entered. */
  private static final double LOWEST_ALTITUDE = 150e3;

  private static final double HIGHEST_ALTITUDE = 400_000e3;

  private final String name;
  private final Path path;

  /** Refuses a file that cannot be written, or that holds something else, before the search. */
  WalkerScenarioFile(String name) {
    this.name = name;
    try {
      path = Storage.localPath(name).toAbsolutePath();
      if (Storage.isUri(name) || Files.isDirectory(path)) {
        throw refusal("is not a file on this machine. Name one, such as walker.yaml.");
      }
      if (Files.exists(path) && Files.size(path) > 0 && !isEarlierOutput()) {
        throw refusal("exists, and was not written by walker. Remove it, or name another file.");
      }
      Files.createDirectories(Objects.requireNonNull(path.getParent()));
      if (!Files.isWritable(Files.exists(path) ? path : path.getParent())) {
        throw refusal("cannot be written. Name a file that you may write.");
      }
    } catch (IOException | InvalidPathException e) {
      throw refusal("cannot be written (" + e.getMessage() + "). Name another file.");
    }
  }

  private boolean isEarlierOutput() throws IOException {
    byte[] mark = FIRST_WORDS.getBytes(StandardCharsets.UTF_8);
    try (InputStream in = Files.newInputStream(path)) {
      return Arrays.equals(in.readNBytes(mark.length), mark);
    }
  }

  /**
   * Writes the scenario.
   *
   * @param mask radians
   * @param altitude metres. The default is the least altitude that gives coverage, rounded up past
   *     the next 100 m
   */
  void write(WalkerDesign design, CoverageGoal goal, double mask, OptionalDouble altitude) {
    double least = Math.ceil(design.minAltitude(mask) / 100 + 0.1) * 100;
    double height = altitude.orElse(Math.max(LOWEST_ALTITUDE, least));
    DeltaPattern pattern = design.pattern();
    if (!(height <= HIGHEST_ALTITUDE)) {
      throw refusal(
          "was not written, since no orbit lets %s satellites cover. Ask for more, or lower --min-elevation-deg."
              .formatted(pattern.satellites()));
    }
    String text =
        """
        %s It assumes a sphere and circular orbits, as here.
        # On the ellipsoid, or under other dynamics, the pattern needs a little more altitude.
        start: 2026-01-01T00:00:00Z
        duration: 24h
        earth: {shape: sphere, radius_km: %s}
        dynamics: {model: kepler}
        satellites:
          - name: walker
            orbit: {altitude_km: %s, inclination_deg: %s}
            walker: {pattern: delta, planes: %s, per_plane: %s, phasing: %s}
        sites:
        %s
        visibility: {min_elevation_deg: %s}
        coverage: {min_satellites: %s}
        outputs: [coverage]
        """
            .formatted(
                FIRST_WORDS,
                Range.plain(EarthGravity.RADIUS / 1e3),
                Range.plain(height / 1e3),
                degrees(design.inclination()),
                pattern.planes(),
                pattern.satellites() / pattern.planes(),
                pattern.phasing(),
                sites(goal),
                degrees(mask),
                goal.fold());
    try {
      Files.writeString(path, text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A site on each edge, where the worst point often is, and a grid if the band has room. */
  private static String sites(CoverageGoal goal) {
    String edges =
        """
          - {name: south edge, lat_deg: %s, lon_deg: 0}
          - {name: north edge, lat_deg: %s, lon_deg: 0}\
        """
            .formatted(degrees(goal.south()), degrees(goal.north()));
    double share = (Math.sin(goal.north()) - Math.sin(goal.south())) / 2;
    long points = Math.round(Math.min(SITES / share, 200_000));
    return points * share < 2
        ? edges
        : edges
            + "\n  - grid: {type: fibonacci, points: %s, bounds: {south: %s, north: %s}}"
                .formatted(points, degrees(goal.south()), degrees(goal.north()));
  }

  private static String degrees(double radians) {
    return Range.plain(Math.toDegrees(radians));
  }

  private BadInput refusal(String message) {
    return new BadInput("--scenario " + BadInput.quote(name) + " " + message);
  }
}
