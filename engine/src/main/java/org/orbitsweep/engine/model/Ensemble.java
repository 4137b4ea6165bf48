package org.orbitsweep.engine.model;

import static java.lang.Math.toRadians;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.FastMath;
import org.orbitsweep.engine.earth.EarthRotation;
import org.orbitsweep.engine.earth.Ellipsoid;
import org.orbitsweep.engine.earth.Window;
import org.orbitsweep.engine.orbit.KeplerianElements;
import org.orbitsweep.engine.orbit.SecularRates;
import org.orbitsweep.engine.propagation.Dynamics;
import org.orbitsweep.engine.propagation.PerturbingForces;

/**
 * A system of like orbits, and the territory of its stations. Angles are in radians.
 *
 * @param orbit the semi-major axis, eccentricity, inclination and argument of perigee that its
 *     satellites share
 * @param mean whether those are mean elements
 * @param south the territory's southern edge, as a geodetic latitude
 * @param mask the least elevation at which a satellite is in view
 * @param minPeakElevation only the passes that peak above this count
 * @param footprintFraction only the passes that come within this share of the footprint's radius
 *     count
 * @param band the height of the bands of latitude that are also summed apart
 */
public record Ensemble(
    Method method,
    KeplerianElements orbit,
    boolean mean,
    Dynamics dynamics,
    double south,
    double north,
    double mask,
    double minPeakElevation,
    double footprintFraction,
    int samples,
    double band,
    AntennaRateLimits antenna)
    implements Subject {

  /** The samples are this many independent sets, whose scatter gives the sampling error. */
  public static final int REPLICATES = 8;

  /** The samples that are worked together. Their stations must fit one tile of the pass search. */
  public static final int BATCH = 256;

  /** How far a pass is followed from the time of its sample, in seconds. */
  public static final double LONGEST_PASS = 3 * 86_400;

  /** The ways of sampling. All but the first are those of Labutkina et al. (2012). */
  public enum Method {
    FOOTPRINT_EDGE,
    VARIABLE_ORBIT,
    FOLLOWING_STATIONS,
    FOLLOWING_SATELLITES
  }

  /**
   * Whether {@link Method#FOOTPRINT_EDGE} can serve it. That needs every pass to begin there, and
   * one revolution to stand for all: drag changes an orbit from one to the next, and osculating
   * elements give another orbit at each anomaly.
   *
   * @param cutByConditions whether anything but the mask can begin or end a pass
   */
  public boolean canSampleEdge(boolean cutByConditions) {
    boolean oneOrbit = mean || !hasOblateEarth() || dynamics.model() == Dynamics.Model.SECULAR;
    return !cutByConditions
        && footprintFraction == 1
        && oneOrbit
        && dynamics.forces().drag() == PerturbingForces.DragModel.NONE;
  }

  /**
   * Enough samples on the edge for the mean duration to about 0.1%. The passes of a slow orbit
   * differ more.
   */
  public int defaultEdgeSamples(Ellipsoid shape) {
    return longestPass(shape) < LONGEST_PASS ? 4096 : 12_288;
  }

  /**
   * The same with so many samples on the footprint's edge, which {@link #canSampleEdge} must allow.
   */
  public Ensemble withEdgeSamples(int count) {
    return new Ensemble(
        Method.FOOTPRINT_EDGE,
        orbit,
        mean,
        dynamics,
        south,
        north,
        mask,
        minPeakElevation,
        footprintFraction,
        count,
        band,
        antenna);
  }

  /** Whether its dynamics have J2. */
  public boolean hasOblateEarth() {
    return dynamics.model() == Dynamics.Model.RK4
        ? dynamics.zonalDegree() >= 2 || dynamics.forces().field() != null
        : dynamics.model() != Dynamics.Model.KEPLER;
  }

  /** The batches of samples, of which each replicate has the same number. */
  public int batches() {
    return REPLICATES * ((samples + REPLICATES * BATCH - 1) / (REPLICATES * BATCH));
  }

  public int bands() {
    return Math.max(1, (int) Math.ceil((north - south) / band - 1e-9));
  }

  public double bandSouth(int index) {
    return index < bands() ? south + index * band : north;
  }

  public int bandOf(double latitude) {
    return Math.max(0, Math.min(bands() - 1, (int) ((latitude - south) / band)));
  }

  /** The largest angle from a station's vertical to the normal through a satellite that it sees. */
  public double widestFootprint(Ellipsoid shape) {
    // Periodic terms and the flattening lift a satellite by less than this.
    double margin = 40e3 + 1e-3 * orbit.semiMajorAxis();
    return footprintRadius(
        orbit.semiMajorAxis() * (1 + orbit.eccentricity()) - shape.equatorialRadius() + margin,
        mask,
        shape);
  }

  /** No pass is longer than this, in seconds, unless it is {@link #LONGEST_PASS}. */
  public double longestPass(Ellipsoid shape) {
    double e = orbit.eccentricity();
    double slowest =
        orbit.meanMotion() * Math.sqrt((1 - e) / (1 + e)) / (1 + e) - EarthRotation.RATE;
    double footprint = widestFootprint(shape);
    // A track that turns as the Earth does can stay in a cap for longer than its diameter takes.
    return slowest > 2 * EarthRotation.RATE && footprint < 1.3
        ? 2.3 * footprint / slowest
        : LONGEST_PASS;
  }

  /**
   * The window in which its passes are searched: the scenario's, with whole slabs added on both
   * sides.
   */
  public Window searched(Window window, Ellipsoid shape) {
    long margin =
        Window.samplesBefore(
                (long) ((longestPass(shape) + 2.1 * Math.PI / orbit.meanMotion()) * 1e6),
                Window.SLAB_MICROS)
            + 1;
    return new Window(
        window.instantAt(-margin * Window.SLAB_MICROS),
        window.micros() + 2 * margin * Window.SLAB_MICROS,
        window.leapSeconds());
  }

  /**
   * The latitude of a station of the territory for which the orbit does not set in {@link
   * #LONGEST_PASS}, if a coarse search finds one.
   */
  public OptionalDouble neverSetsAt(Ellipsoid shape) {
    if (longestPass(shape) < LONGEST_PASS) {
      return OptionalDouble.empty();
    }
    SecularRates drift = SecularRates.firstOrderJ2(orbit);
    List<Vector3D> path =
        DoubleStream.iterate(0, t -> t <= LONGEST_PASS, t -> t + 600)
            .mapToObj(
                t ->
                    drift
                        .elementsAfter(orbit, t)
                        .advanced(-EarthRotation.RATE * t, 0, 0)
                        .toState()
                        .position())
            .toList();
    double sinMask = FastMath.sin(mask);
    for (int k = 0; k < 17 * 180; k++) {
      double latitude = south + (north - south) * (k % 17) / 16;
      double longitude = toRadians(2.0 * Math.floorDiv(k, 17));
      Vector3D station = shape.toCartesian(latitude, longitude, 0);
      Vector3D up = new Vector3D(longitude, latitude);
      if (path.stream()
          .allMatch(
              position ->
                  position.subtract(station).dotProduct(up)
                      > sinMask * position.distance(station))) {
        return OptionalDouble.of(latitude);
      }
    }
    return OptionalDouble.empty();
  }

  /**
   * A footprint's angular radius about the normal through the satellite. On an ellipsoid it is a
   * bound: normals turn no faster than on the sphere of the least curvature radius.
   */
  public static double footprintRadius(double height, double mask, Ellipsoid shape) {
    double radius = shape.leastCurvatureRadius();
    return FastMath.acos(Math.min(1, radius / (radius + height) * FastMath.cos(mask))) - mask;
  }

  @Override
  public List<SatelliteDefinition> satellites() {
    return List.of();
  }

  @Override
  public Orbits orbits() {
    return Orbits.NONE;
  }

  @Override
  public SensorSets sensors() {
    return SensorSets.NONE;
  }
}
