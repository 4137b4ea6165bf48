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
import java.util.Optional;
import java.util.OptionalDouble;
import org.orbitsweep.engine.study.walker.CoverageGoal;
import org.orbitsweep.engine.study.walker.DeltaPattern;
import org.orbitsweep.engine.study.walker.OblateEarthAltitude;
import org.orbitsweep.engine.study.walker.WalkerDesign;
import org.orbitsweep.jobs.filesystem.Storage;
import org.orbitsweep.jobs.input.BadInput;
import org.orbitsweep.jobs.input.Range;

/**
 * The file of {@code walker --scenario}: a design over a grid of its band, for a day, on the
 * ellipsoid and under J2.
 */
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
   * @param altitude metres. The default is the altitude from which coverage is proved on the
   *     ellipsoid and under J2, rounded up to 100 m
   * @return a warning, if the altitude that was given is under that
   */
  Optional<String> write(
      WalkerDesign design, CoverageGoal goal, double mask, OptionalDouble altitude) {
    double proved =
        Math.max(
            LOWEST_ALTITUDE, Math.ceil(OblateEarthAltitude.of(design, goal, mask) / 100) * 100);
    double height = altitude.orElse(proved);
    DeltaPattern pattern = design.pattern();
    if (!(height <= HIGHEST_ALTITUDE)) {
      throw refusal(
          "was not written, since no orbit lets the pattern %s cover. Ask for more satellites or planes, or lower --min-elevation-deg."
              .formatted(WalkerTable.notation(pattern)));
    }
    boolean mayHaveGaps = height < proved;
    String text =
        """
        %s On a sphere, with circular orbits, the pattern covers from %s km.
        # On the ellipsoid and under J2, as here, it is proved to cover from %s km.%s
        # Other forces, and errors of station-keeping, need more margin.
        start: 2026-01-01T00:00:00Z
        duration: 24h
        earth: {shape: wgs84}
        dynamics: {model: rk4, zonal_degree: 2}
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
                kilometres(Math.rint(design.minAltitude(mask) / 100) * 100),
                kilometres(proved),
                mayHaveGaps ? " This orbit is lower, and may leave gaps." : "",
                kilometres(height),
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
    return mayHaveGaps
        ? Optional.of(
            "%s may show gaps at %s km, since it is on the ellipsoid and under J2. Raise its altitude_km to %s, from which %s is proved to cover there."
                .formatted(
                    BadInput.quote(name),
                    kilometres(height),
                    kilometres(proved),
                    WalkerTable.notation(pattern)))
        : Optional.empty();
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

  private static String kilometres(double metres) {
    return Range.plain(metres / 1e3);
  }

  private static String degrees(double radians) {
    return Range.plain(Math.toDegrees(radians));
  }

  private BadInput refusal(String message) {
    return new BadInput("--scenario " + BadInput.quote(name) + " " + message);
  }
}
