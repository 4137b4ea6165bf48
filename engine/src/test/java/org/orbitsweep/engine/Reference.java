package org.orbitsweep.engine;

import static java.lang.Math.toRadians;

import java.time.Instant;
import java.util.Objects;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.orbitsweep.engine.earth.EarthOrientation;
import org.orbitsweep.engine.earth.EarthRotation;
import org.orbitsweep.engine.earth.Ellipsoid;
import org.orbitsweep.engine.earth.Environment;
import org.orbitsweep.engine.earth.GravityField;
import org.orbitsweep.engine.earth.InertialFrame;
import org.orbitsweep.engine.earth.LeapSeconds;
import org.orbitsweep.engine.earth.Window;
import org.orbitsweep.engine.orbit.KeplerianElements;
import org.orbitsweep.engine.orbit.OrbitDefinition;
import org.orbitsweep.engine.orbit.StateVector;
import org.orbitsweep.engine.propagation.Dynamics;
import org.orbitsweep.engine.propagation.Fleet;
import org.orbitsweep.engine.propagation.Satellite;
import org.orekit.bodies.GeodeticPoint;
import org.orekit.bodies.OneAxisEllipsoid;
import org.orekit.data.DataContext;
import org.orekit.data.ExceptionalDataContext;
import org.orekit.frames.Frame;
import org.orekit.frames.Frames;
import org.orekit.frames.TopocentricFrame;
import org.orekit.orbits.KeplerianOrbit;
import org.orekit.orbits.PositionAngleType;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.TimeScales;
import org.orekit.utils.IERSConventions;

/** Orekit, set up to give the tests their outside answers. */
public final class Reference {
  static {
    // AbsoluteDate's constants come from the default context. Any later use of it is a fault.
    Objects.requireNonNull(AbsoluteDate.J2000_EPOCH);
    DataContext.setDefault(new ExceptionalDataContext());
  }

  public static final Instant START = Instant.parse("2026-03-29T00:00:00Z");
  public static final TimeScales SCALES = LeapSeconds.BUILT_IN.timeScales();
  public static final Frames FRAMES = Frames.of(SCALES, Frame::getRoot);
  public static final Frame ITRF = FRAMES.getITRF(IERSConventions.IERS_2010, true);
  public static final Frame TOD = FRAMES.getTOD(IERSConventions.IERS_2010, true);
  public static final OneAxisEllipsoid WGS84 =
      new OneAxisEllipsoid(6378137, 1 / 298.257223563, ITRF);

  private Reference() {}

  public static Environment world(double seconds) {
    return world(START, seconds);
  }

  public static Environment world(Instant start, double seconds) {
    Window window = new Window(start, Math.round(seconds * 1e6), LeapSeconds.BUILT_IN);
    return new Environment(
        window, Ellipsoid.WGS84, new EarthRotation(window, EarthOrientation.NONE, -86400, 86400));
  }

  public static AbsoluteDate date(double seconds) {
    return new AbsoluteDate(START, SCALES.getUTC()).shiftedBy(seconds);
  }

  /** Elements from the perigee's height in kilometres and angles in degrees. */
  public static KeplerianElements elements(
      double perigeeKm, double e, double i, double raan, double perigee, double anomaly) {
    return new KeplerianElements(
        (6378137 + perigeeKm * 1e3) / (1 - e),
        e,
        toRadians(i),
        toRadians(raan),
        toRadians(perigee),
        toRadians(anomaly));
  }

  /** A satellite on osculating GCRF elements at the start. */
  public static Satellite satellite(KeplerianElements elements, Dynamics dynamics) {
    return new Satellite(
        new OrbitDefinition.Keplerian(START, InertialFrame.GCRF, elements, false), dynamics);
  }

  public static KeplerianOrbit orbit(KeplerianElements e, Frame frame) {
    return new KeplerianOrbit(
        e.semiMajorAxis(),
        e.eccentricity(),
        e.inclination(),
        e.argPerigee(),
        e.raan(),
        e.meanAnomaly(),
        PositionAngleType.MEAN,
        frame,
        date(0),
        398600.4418e9);
  }

  public static TopocentricFrame station(double latDeg, double lonDeg, double heightM) {
    return new TopocentricFrame(
        WGS84, new GeodeticPoint(toRadians(latDeg), toRadians(lonDeg), heightM), "station");
  }

  /** The GCRF state of a fleet's first satellite, or null if it does not fly then. */
  public static StateVector stateOf(Fleet fleet, double t) {
    StateVector[] found = new StateVector[1];
    fleet.statesAt(t, (satellite, gcrf, earthFixed) -> found[0] = satellite == 0 ? gcrf : found[0]);
    return found[0];
  }

  /** A near-Earth element set with an epoch within three days of the start. */
  public static OrbitDefinition.ElementSet randomSet(Random random) {
    double e =
        random.nextInt(4) == 0 ? random.nextDouble(0.3) : Math.pow(10, random.nextDouble(-6, -2));
    double perigeeKm = 130 * Math.pow(15, random.nextDouble());
    return new OrbitDefinition.ElementSet(
        START.plusMillis(random.nextLong(-259_200_000, 259_200_000)),
        elements(perigeeKm, e, 0, 0, 0, 0).meanMotion(),
        e,
        random.nextDouble(Math.PI),
        random.nextDouble(2 * Math.PI),
        random.nextDouble(2 * Math.PI),
        random.nextDouble(2 * Math.PI),
        random.nextDouble(-0.2, 1) * Math.pow(10, random.nextInt(-6, -2)));
  }

  /** A field with the Earth's J2, and other terms drawn by Kaula's rule. */
  public static GravityField randomField(int degree, Random random) {
    double[][] cosines = new double[degree + 1][];
    double[][] sines = new double[degree + 1][];
    for (int n = 0; n <= degree; n++) {
      double size = n < 2 ? 0 : 1e-5 / (n * n);
      cosines[n] = DoubleStream.generate(() -> random.nextGaussian() * size).limit(n + 1).toArray();
      sines[n] = DoubleStream.generate(() -> random.nextGaussian() * size).limit(n + 1).toArray();
      sines[n][0] = 0;
    }
    cosines[2][0] = -4.84165e-4;
    return new GravityField(398600.4418e9, 6378136.3, cosines, sines);
  }
}
