package org.orbitsweep.engine.earth;

import java.io.Serializable;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.RotationConvention;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.MathUtils;
import org.orekit.frames.Frame;
import org.orekit.frames.Frames;
import org.orekit.frames.FramesFactory;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.TimeScalarFunction;
import org.orekit.time.TimeScales;
import org.orekit.utils.IERSConventions;

/**
 * The rotations between the inertial frames and the Earth-fixed one, after the IERS 2010
 * conventions, without the celestial pole offsets (under 1 mas).
 *
 * <p>Precession, nutation and sidereal time come from Orekit, once, at knots six hours apart.
 * Linear interpolation between them adds under 1 mas. Times are seconds since the window's start.
 */
public final class EarthRotation implements Serializable {
  /** The rate of the Earth rotation angle, in radians a second of UT1. */
  public static final double RATE = 2 * Math.PI * 1.0027378119113546 / 86400;

  private static final double KNOT_SPACING = 6 * 3600;

  /** The processor time to sum the series of precession and nutation for one knot. */
  private static final double SECONDS_PER_KNOT = 500e-6;

  /**
   * The most grids in the cache. That is a few megabytes: the slabs of a week, for each of several
   * lengths of arc.
   */
  private static final int MOST_KEPT_GRIDS = 1024;

  /**
   * Precession, nutation and the slow parts of sidereal time, at one time.
   *
   * @param siderealTime apparent sidereal time if UT1 were TAI, less RATE × the knot's time
   * @param meanEquinox mean sidereal time of 1982, which defines TEME, less the apparent one
   */
  private record Knot(Rotation gcrfToTod, double siderealTime, double meanEquinox)
      implements Serializable {}

  /**
   * Orekit's series, which are slow to load. They run on atomic time, so any leap seconds will do.
   */
  private static final class Series {
    static final TimeScales SCALES = LeapSeconds.BUILT_IN.timeScales();
    static final Frames FRAMES = Frames.of(SCALES, Frame::getRoot);
    static final Frame TOD = FRAMES.getTOD(IERSConventions.IERS_2010, true);
    static final TimeScalarFunction APPARENT =
        IERSConventions.IERS_2010.getGASTFunction(SCALES.getTAI(), null, SCALES);
    static final TimeScalarFunction MEAN =
        IERSConventions.IERS_1996.getGMSTFunction(SCALES.getTAI(), SCALES);
  }

  private final Window window;
  private final EarthOrientation orientation;
  private final Rotation eme2000ToGcrf;
  private final long firstKnot;
  private final Knot[] knots;

  /**
   * A cache, since every fleet of a sweep asks for the same nodes, and for a small fleet the
   * rotations cost more than the propagation.
   */
  private final Map<RotationSamples.Grid, RotationSamples> sampled = new ConcurrentHashMap<>();

  /** Loads the series now, so that the first table does not wait for them. */
  public static void loadSeries() {
    Objects.requireNonNull(Series.TOD);
  }

  /** Tabulates the window, and on either side of it as far as the given times. */
  public EarthRotation(
      Window window, EarthOrientation orientation, double earliest, double latest) {
    this.window = window;
    this.orientation = orientation;
    AbsoluteDate start =
        new AbsoluteDate(window.start(), window.leapSeconds().timeScales().getUTC());
    Frame gcrf = Series.FRAMES.getGCRF();
    eme2000ToGcrf = Series.FRAMES.getEME2000().getTransformTo(gcrf, start).getRotation();
    firstKnot = (long) Math.floor(Math.min(0, earliest) / KNOT_SPACING);
    long lastKnot = (long) Math.floor(Math.max(window.seconds(), latest) / KNOT_SPACING) + 1;
    knots = new Knot[Math.toIntExact(lastKnot - firstKnot + 1)];
    double siderealTime = 0;
    for (int k = 0; k < knots.length; k++) {
      double t = (firstKnot + k) * KNOT_SPACING;
      AbsoluteDate date = start.shiftedBy(t);
      double angle = Series.APPARENT.value(date);
      siderealTime = MathUtils.normalizeAngle(angle - RATE * t, siderealTime);
      knots[k] =
          new Knot(
              FramesFactory.getNonInterpolatingTransform(gcrf, Series.TOD, date).getRotation(),
              siderealTime,
              MathUtils.normalizeAngle(Series.MEAN.value(date) - angle, 0));
    }
  }

  /** About how long one core takes to tabulate a span of seconds. */
  public static double secondsToTabulate(double span) {
    return span / KNOT_SPACING * SECONDS_PER_KNOT;
  }

  /** The rotation from a frame, taken at t, to the true equator and equinox of t. */
  public Rotation toTrueOfDate(InertialFrame frame, double t) {
    return toTrueOfDate(frame, interpolate(t));
  }

  /** The rotation from a frame, taken at t, to GCRF. */
  public Rotation toGcrf(InertialFrame frame, double t) {
    if (frame == InertialFrame.GCRF) {
      return Rotation.IDENTITY;
    }
    Knot now = interpolate(t);
    return now.gcrfToTod().applyInverseTo(toTrueOfDate(frame, now));
  }

  /** The rotation from a frame, taken at t, to ITRF. */
  public Rotation toEarthFixed(InertialFrame frame, double t) {
    Knot now = interpolate(t);
    EarthOrientation.Values measured = orientation.at(window, t);
    double angle = now.siderealTime() + RATE * (t + measured.ut1MinusTai());
    Rotation polarMotion = new Rotation(1, -measured.poleY() / 2, -measured.poleX() / 2, 0, true);
    return polarMotion.applyTo(aboutZ(angle).applyTo(toTrueOfDate(frame, now)));
  }

  /** {@link #toEarthFixed(InertialFrame, double)} at each node of a grid. */
  public RotationSamples toEarthFixed(RotationSamples.Grid grid) {
    RotationSamples samples = sampled.get(grid);
    if (samples == null) {
      samples = RotationSamples.of(this, grid);
      if (sampled.size() < MOST_KEPT_GRIDS) {
        sampled.put(grid, samples);
      }
    }
    return samples;
  }

  /** The true pole of date, in GCRF. */
  public Vector3D truePole(double t) {
    return interpolate(t).gcrfToTod().applyInverseTo(Vector3D.PLUS_K);
  }

  /** The Earth's angular velocity in GCRF, with that of precession and nutation, in rad/s. */
  public Vector3D angularVelocity(double t) {
    Vector3D pole = truePole(t);
    return new Vector3D(RATE, pole, 1 / 60.0, pole.crossProduct(truePole(t + 60)));
  }

  private Rotation toTrueOfDate(InertialFrame frame, Knot now) {
    return switch (frame) {
      case GCRF -> now.gcrfToTod();
      case EME2000 -> now.gcrfToTod().applyTo(eme2000ToGcrf);
      case TOD -> Rotation.IDENTITY;
      case TEME -> aboutZ(now.meanEquinox());
    };
  }

  private static Rotation aboutZ(double angle) {
    return new Rotation(Vector3D.PLUS_K, angle, RotationConvention.FRAME_TRANSFORM);
  }

  private Knot interpolate(double t) {
    long before = (long) Math.floor(t / KNOT_SPACING);
    int k = (int) Math.max(0, Math.min(knots.length - 2, before - firstKnot));
    double w = t / KNOT_SPACING - (firstKnot + k);
    Knot a = knots[k];
    Knot b = knots[k + 1];
    Rotation p = a.gcrfToTod();
    Rotation q = b.gcrfToTod();
    return new Knot(
        new Rotation(
            p.getQ0() + w * (q.getQ0() - p.getQ0()),
            p.getQ1() + w * (q.getQ1() - p.getQ1()),
            p.getQ2() + w * (q.getQ2() - p.getQ2()),
            p.getQ3() + w * (q.getQ3() - p.getQ3()),
            true),
        a.siderealTime() + w * (b.siderealTime() - a.siderealTime()),
        a.meanEquinox() + w * (b.meanEquinox() - a.meanEquinox()));
  }
}
