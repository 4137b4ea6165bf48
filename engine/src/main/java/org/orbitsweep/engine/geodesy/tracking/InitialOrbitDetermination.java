package org.orbitsweep.engine.geodesy.tracking;

import static java.lang.Math.toRadians;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.FastMath;
import org.orbitsweep.engine.earth.EarthGravity;

/**
 * First guesses for a fit that has no orbit to begin from. Each is a Kepler orbit through two GCRF
 * positions on a short arc, chosen from several as the one that agrees best with the arc's other
 * measurements.
 *
 * <p>Angles without a range get one by interpolation between their station's ranges. With no ranges
 * at all, the two distances from the Earth's centre are searched for on a grid.
 */
final class InitialOrbitDetermination {
  /**
   * The angle that an arc may span, taking the orbit as circular: first a safe one, then the
   * greatest.
   */
  private static final double[] SWEEPS = {toRadians(60), toRadians(150)};

  /**
   * With angles alone, the orbit's radius in metres is assumed in order to choose the arc's length:
   * low, medium, geostationary.
   */
  private static final double[] RADII = {7e6, 20e6, 42e6};

  private static final double LOWEST_RADIUS = 6.5e6;
  private static final double RADIUS_RATIO = 1.03;
  private static final int RADIUS_STEPS = 100;
  private static final double[] RADIUS_CHANGES = {1, 0.98, 1.02, 0.93, 1.07, 0.8, 1.25, 0.6, 1.6};

  /** Rows at each end of an arc that are tried, in case the outermost is wrong. */
  private static final int ENDS_TRIED = 3;

  private static final int TEST_MEASUREMENTS = 15;

  private final List<Measurement> rows;
  private final FitSettings settings;

  /** Creates a search for first guesses, from measurements in order of time. */
  InitialOrbitDetermination(List<Measurement> rows, FitSettings settings) {
    this.rows = rows;
    this.settings = settings;
  }

  /** The first guesses, likeliest first. Each guess is computed only when it is asked for. */
  List<Supplier<Optional<InitialGuess>>> starts() {
    List<PositionFix> fixes = fixes();
    List<TopocentricMeasurement> pointed =
        looks().filter(look -> look.pointing().isPresent()).toList();
    if (fixes.size() < 2 && pointed.size() < 3) {
      throw new UnsolvableException(
          "ranges alone give no orbit to start from. Add angles, or give an initial orbit.");
    }
    List<Supplier<Optional<InitialGuess>>> starts = new ArrayList<>();
    for (double sweep : SWEEPS) {
      starts.add(
          () ->
              fromPositions(
                  bestArc(
                      fixes, PositionFix::time, fix -> sweep / rate(fix.position().getNorm()))));
    }
    for (double radius : RADII) {
      starts.add(
          () -> fromAngles(bestArc(pointed, Measurement::time, look -> SWEEPS[0] / rate(radius))));
    }
    return starts;
  }

  private Stream<TopocentricMeasurement> looks() {
    return rows.stream()
        .filter(TopocentricMeasurement.class::isInstance)
        .map(TopocentricMeasurement.class::cast);
  }

  private List<PositionFix> fixes() {
    Map<TrackingStation, NavigableMap<Double, Double>> ranges = new HashMap<>();
    looks()
        .forEach(
            look ->
                look.range()
                    .ifPresent(
                        range ->
                            ranges
                                .computeIfAbsent(look.station(), station -> new TreeMap<>())
                                .put(look.time(), range)));
    List<PositionFix> fixes = new ArrayList<>();
    for (Measurement row : rows) {
      Optional<Vector3D> position = row.position();
      if (position.isEmpty()
          && row instanceof TopocentricMeasurement look
          && ranges.containsKey(look.station())) {
        position = withBorrowedRange(look, ranges.get(look.station()));
      }
      position.ifPresent(found -> fixes.add(new PositionFix(row.time(), found)));
    }
    return fixes;
  }

  private static Optional<Vector3D> withBorrowedRange(
      TopocentricMeasurement look, NavigableMap<Double, Double> ranges) {
    Map.Entry<Double, Double> before = ranges.floorEntry(look.time());
    Map.Entry<Double, Double> after = ranges.ceilingEntry(look.time());
    if (before == null || after == null) {
      return Optional.empty();
    }
    double gap = after.getKey() - before.getKey();
    double share = gap == 0 ? 0 : (look.time() - before.getKey()) / gap;
    // Linear interpolation of the range will do while the satellite travels less than about a fifth
    // of the range.
    return look.positionAt(before.getValue() + share * (after.getValue() - before.getValue()))
        .filter(r -> gap * rate(r.getNorm()) * r.getNorm() < before.getValue() / 5);
  }

  /**
   * The best run of consecutive measurements, by its duration and their number. {@code longest}
   * gives the seconds that a run may last, from its first measurement.
   */
  private static <T> List<T> bestArc(
      List<T> items, ToDoubleFunction<T> time, ToDoubleFunction<T> longest) {
    List<T> best = List.of();
    double bestWorth = 0;
    int last = 0;
    for (int first = 0; first < items.size(); first++) {
      double from = time.applyAsDouble(items.get(first));
      double allowed = longest.applyAsDouble(items.get(first));
      while (last > first && time.applyAsDouble(items.get(last)) > from + allowed) {
        last--;
      }
      while (last + 1 < items.size() && time.applyAsDouble(items.get(last + 1)) <= from + allowed) {
        last++;
      }
      double worth = (time.applyAsDouble(items.get(last)) - from) / allowed * (last - first);
      if (worth > bestWorth) {
        bestWorth = worth;
        best = items.subList(first, last + 1);
      }
    }
    return best;
  }

  private Optional<InitialGuess> fromPositions(List<PositionFix> arc) {
    List<TwoBodyOrbit> candidates = new ArrayList<>();
    for (int first = 0; first < Math.min(ENDS_TRIED, arc.size()); first++) {
      for (int last = arc.size() - 1; last > first && last >= arc.size() - ENDS_TRIED; last--) {
        GaussTwoPositionMethod.tryOrbit(arc.get(first), arc.get(last)).ifPresent(candidates::add);
      }
    }
    return arc.isEmpty()
        ? Optional.empty()
        : best(candidates, arc.get(0).time(), arc.get(arc.size() - 1).time());
  }

  private Optional<InitialGuess> fromAngles(List<TopocentricMeasurement> arc) {
    if (arc.size() < 3) {
      return Optional.empty();
    }
    TopocentricMeasurement first = arc.get(0);
    TopocentricMeasurement last = arc.get(arc.size() - 1);
    List<TwoBodyOrbit> candidates = new ArrayList<>();
    for (int step = 0; step < RADIUS_STEPS; step++) {
      double radius = LOWEST_RADIUS * FastMath.pow(RADIUS_RATIO, step);
      for (double change : RADIUS_CHANGES) {
        if (radius * change >= LOWEST_RADIUS) {
          GaussTwoPositionMethod.tryOrbit(atRadius(first, radius), atRadius(last, radius * change))
              .filter(orbit -> orbit.elements().perigeeRadius() > LOWEST_RADIUS)
              .ifPresent(candidates::add);
        }
      }
    }
    return best(candidates, first.time(), last.time());
  }

  private static PositionFix atRadius(TopocentricMeasurement look, double radius) {
    Vector3D site = look.site().position();
    Vector3D direction = look.pointing().orElseThrow().direction();
    double outward = site.dotProduct(direction);
    double range = Math.sqrt(outward * outward + radius * radius - site.getNormSq()) - outward;
    return new PositionFix(look.time(), site.add(range, direction));
  }

  private Optional<InitialGuess> best(List<TwoBodyOrbit> candidates, double from, double to) {
    List<Measurement> arc =
        rows.stream().filter(row -> row.time() >= from && row.time() <= to).toList();
    List<Measurement> tests =
        IntStream.range(0, TEST_MEASUREMENTS)
            .map(k -> k * (arc.size() - 1) / (TEST_MEASUREMENTS - 1))
            .distinct()
            .mapToObj(arc::get)
            .toList();
    double middle = (from + to) / 2;
    // The second of margin keeps the arc's own ends within reach, whatever the rounding.
    return candidates.stream()
        .map(orbit -> Map.entry(misfit(orbit, tests), orbit))
        .min(Map.Entry.comparingByKey())
        .map(
            best -> new InitialGuess(middle, best.getValue().stateAt(middle), (to - from) / 2 + 1));
  }

  /**
   * How badly an orbit fits some measurements. It grows only as the logarithm of a residual, so
   * that one outlier has little weight.
   */
  private double misfit(TwoBodyOrbit orbit, List<Measurement> tests) {
    return tests.stream()
        .flatMapToDouble(
            row -> Arrays.stream(settings.normalisedResiduals(row, orbit.stateAt(row.time()))))
        .map(residual -> FastMath.log1p(residual * residual))
        .sum();
  }

  /** The angular rate on a circle, in radians a second. */
  private static double rate(double radius) {
    return Math.sqrt(EarthGravity.GM / radius) / radius;
  }
}
