package org.orbitsweep.engine.analysis.ensemble;

import org.orbitsweep.engine.access.Pointing;
import org.orbitsweep.engine.earth.EarthRotation;

/**
 * Follows the elevation of a {@link Revolution}'s satellite at one station, to where it crosses a
 * level. Each turning point on the way is solved, so that no pass and no gap between two is too
 * short to be found. Times are seconds since the searched window's start, good to a microsecond.
 */
final class PassFollower {
  /**
   * The angle, in radians at the Earth's centre, that a stride may span. The elevation turns once
   * in it at most.
   */
  private static final double STRIDE = 0.2;

  /**
   * In seconds. The iterations converge cubically, so the step after one under this is about a
   * microsecond.
   */
  private static final double LAST_STEP = 0.03;

  private static final int MOST_STEPS = 40;

  private final Revolution revolution;

  // The elevation's sine and two of its derivatives, at the time last looked at.
  private double sine;
  private double slope;
  private double curvature;

  /** The highest culmination of the last call of {@link #setting}, or −∞ if it met none. */
  double sinPeak;

  double peakTime;

  /** Whether the last call gave up before it found a crossing. */
  boolean gaveUp;

  PassFollower(Revolution revolution) {
    this.revolution = revolution;
  }

  /** The first time after {@code from} at which the satellite climbs through a level. */
  double rising(StationFrame station, double sinLevel, double from, double limit) {
    return crossing(station, sinLevel, from, limit, true);
  }

  /**
   * The first time, on the way from one in view to a limit before or after it, at which it sinks
   * through a level.
   */
  double setting(StationFrame station, double sinLevel, double from, double limit) {
    sinPeak = Double.NEGATIVE_INFINITY;
    peakTime = from;
    return crossing(station, sinLevel, from, limit, false);
  }

  private double crossing(
      StationFrame station, double sinLevel, double from, double limit, boolean rising) {
    double t = from;
    look(station, t);
    double excess = rising ? sine - sinLevel : Math.max(Double.MIN_NORMAL, sine - sinLevel);
    double slopeBefore = slope;
    while (true) {
      double stride = stride();
      double next = revolution.propagateTo(Math.max(t - stride, Math.min(t + stride, limit)));
      gaveUp = next == t;
      if (gaveUp) {
        return t;
      }
      look(station, next);
      double slopeAfter = slope;
      if (slopeBefore * slopeAfter < 0) {
        next = solve(station, true, 0, t, slopeBefore, next, slopeAfter);
        look(station, next);
        if (sine > sinPeak && curvature < 0) {
          sinPeak = sine;
          peakTime = next;
        }
      }
      double excessAfter = sine - sinLevel;
      if ((excess > 0) != rising && (excessAfter > 0) == rising) {
        return solve(station, false, sinLevel, t, excess, next, excessAfter);
      }
      t = next;
      excess = excessAfter;
      slopeBefore = slopeAfter;
    }
  }

  private double stride() {
    EarthFixedPath path = revolution.path;
    double angularRate =
        Math.sqrt(
            (path.vx * path.vx + path.vy * path.vy + path.vz * path.vz)
                / (path.x * path.x + path.y * path.y + path.z * path.z));
    return STRIDE / (angularRate + EarthRotation.RATE);
  }

  /**
   * Halley's method for a crossing, or Newton's for a turning point, about which the elevation is
   * nearly symmetric. It bisects instead of leaving its bracket.
   */
  private double solve(
      StationFrame station,
      boolean turning,
      double level,
      double near,
      double nearValue,
      double far,
      double farValue) {
    double t = near + (far - near) * nearValue / (nearValue - farValue);
    for (int round = 0; round < MOST_STEPS; round++) {
      look(station, t);
      double value = turning ? slope : sine - level;
      double next =
          t
              - (turning
                  ? slope / curvature
                  : value * slope / (slope * slope - value * curvature / 2));
      boolean onNearSide = (value > 0) == (nearValue > 0);
      near = onNearSide ? t : near;
      far = onNearSide ? far : t;
      if (!((next - near) * (far - next) >= 0)) {
        next = (near + far) / 2;
      } else if (Math.abs(next - t) < LAST_STEP) {
        return next;
      }
      t = next;
    }
    return t;
  }

  private void look(StationFrame station, double t) {
    revolution.path.moveTo(t);
    Pointing p = station.pointingAt(revolution.path);
    double perRange = 1 / Math.sqrt(p.e() * p.e() + p.n() * p.n() + p.h() * p.h());
    double rangeRate = (p.e() * p.e1() + p.n() * p.n1() + p.h() * p.h1()) * perRange;
    double speedSquared = p.e1() * p.e1() + p.n1() * p.n1() + p.h1() * p.h1();
    double rangeAcceleration =
        (speedSquared + p.e() * p.e2() + p.n() * p.n2() + p.h() * p.h2() - rangeRate * rangeRate)
            * perRange;
    sine = p.h() * perRange;
    slope = (p.h1() - sine * rangeRate) * perRange;
    curvature = (p.h2() - 2 * slope * rangeRate - sine * rangeAcceleration) * perRange;
  }
}
