package org.orbitsweep.bench;

import static java.lang.Math.toDegrees;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.orbitsweep.engine.access.PassBuffer;
import org.orbitsweep.engine.access.PassDetail;
import org.orbitsweep.engine.access.PassSearch;
import org.orbitsweep.engine.access.Sites;
import org.orbitsweep.engine.access.Tile;
import org.orbitsweep.engine.access.Tiling;
import org.orbitsweep.engine.earth.EarthRotation;
import org.orbitsweep.engine.earth.Ellipsoid;
import org.orbitsweep.engine.earth.Environment;
import org.orbitsweep.engine.earth.InertialFrame;
import org.orbitsweep.engine.earth.LeapSeconds;
import org.orbitsweep.engine.earth.Window;
import org.orbitsweep.engine.orbit.KeplerianElements;
import org.orbitsweep.engine.orbit.OrbitDefinition;
import org.orbitsweep.engine.propagation.Dynamics;
import org.orbitsweep.engine.propagation.Fleet;
import org.orbitsweep.engine.propagation.PropagationSpec;
import org.orbitsweep.engine.propagation.Satellite;
import org.orbitsweep.engine.simd.Kernels;
import org.orbitsweep.engine.visibility.Conditions;
import org.orbitsweep.engine.visibility.Sensor;
import org.orbitsweep.engine.visibility.Visibility;

/** The accesses of an STK coverage report (.cvaa) of one day, beside the product's passes. */
final class StkReport {
  private static final DateTimeFormatter EPOCH =
      DateTimeFormatter.ofPattern("d MMM uuuu HH:mm:ss.SSSSSS", Locale.ENGLISH);

  private record Access(int site, double start, double end) {
    boolean overlaps(Access other) {
      return site == other.site && start <= other.end && other.start <= end;
    }
  }

  private final List<Access> reported = new ArrayList<>();
  private final Sites sites;
  private final Environment environment;

  StkReport(Path report, Path finals) throws IOException {
    Sites.Builder points = new Sites.Builder();
    Map<String, String> latest = new HashMap<>();
    int site = -1;
    for (String line : Files.readAllLines(report)) {
      String[] words = line.strip().split("\\s+", 2);
      String rest = words[words.length - 1];
      latest.put(words[0], rest);
      if (words[0].equals("Alt")) {
        points.add(degrees(latest, "Lat"), degrees(latest, "Lon"), Double.parseDouble(rest), 1, 0);
        site++;
      } else if (site >= 0 && words[0].equals("0")) {
        String[] times = rest.split("\\s+", -1);
        reported.add(new Access(site, Double.parseDouble(times[0]), Double.parseDouble(times[1])));
      }
    }
    sites = points.build();
    Instant start =
        LocalDateTime.parse(latest.getOrDefault("EpochTime", ""), EPOCH).toInstant(ZoneOffset.UTC);
    Window window = new Window(start, (long) (Shell.DAY * 1e6), LeapSeconds.BUILT_IN);
    environment =
        new Environment(
            window,
            Ellipsoid.WGS84,
            new EarthRotation(window, DataFiles.orientation(finals), 0, 0));
  }

  private static double degrees(Map<String, String> latest, String key) {
    return toDegrees(Double.parseDouble(latest.getOrDefault(key, "")));
  }

  /**
   * Takes a circular orbit's radius (km), inclination, node and argument of latitude, and then a
   * cone's half angle or a rectangle's along and across the track (degrees).
   */
  void print(double[] numbers) {
    double[] angles = Arrays.stream(numbers).map(Math::toRadians).toArray();
    List<Access> found =
        passes(
            new KeplerianElements(numbers[0] * 1e3, 0, angles[1], angles[2], 0, angles[3]),
            angles.length == 5
                ? new Sensor.Cone(0, angles[4], false)
                : new Sensor.Rectangle(angles[4], -angles[5], angles[5], false));
    double[] errors =
        reported.stream()
            .flatMapToDouble(
                theirs ->
                    found.stream()
                        .filter(theirs::overlaps)
                        .limit(1)
                        .flatMapToDouble(
                            ours ->
                                DoubleStream.of(ours.start - theirs.start, ours.end - theirs.end)))
            .toArray();
    String what =
        String.format(
            Locale.ROOT,
            "%d accesses, %d passes, %d in common",
            reported.size(),
            found.size(),
            errors.length / 2);
    Errors.print(what, Arrays.stream(errors).map(error -> 1e3 * Math.abs(error)), "ms");
  }

  private List<Access> passes(KeplerianElements orbit, Sensor sensor) {
    OrbitDefinition origin =
        new OrbitDefinition.Keplerian(environment.window().start(), InertialFrame.TOD, orbit, true);
    Kernels kernels = Kernels.fastest();
    Fleet fleet =
        new Fleet(
            new PropagationSpec(
                environment, List.of(new Satellite(origin, Dynamics.of(Dynamics.Model.SECULAR)))),
            kernels);
    List<Tile> tiles =
        Tiling.of(sites, 1 + sites.size() / Tiling.LARGEST).stream()
            .map(ids -> new Tile(sites, ids, environment.shape(), 0))
            .toList();
    Conditions conditions = new Conditions(Visibility.NONE, List.of(List.of(sensor)), Map.of());
    PassSearch survey =
        new PassSearch(fleet, tiles, environment, conditions, PassDetail.TIMES, kernels);
    List<Access> found = new ArrayList<>();
    while (survey.hasNext()) {
      PassBuffer passes = survey.next();
      for (int k = 0; k < passes.size(); k++) {
        if (passes.isWhole(k)) {
          int site = tiles.get(survey.tile()).siteId(passes.site(k));
          found.add(new Access(site, passes.start(k) / 1e6, passes.end(k) / 1e6));
        }
      }
    }
    return found;
  }
}
