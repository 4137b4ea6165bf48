package org.orbitsweep.engine.analysis.imaging.planner;

import org.orbitsweep.engine.model.Agility;

/**
 * Finds when one satellite can be on a site. The site's line of sight moves while the satellite
 * turns, so the time of a slew is the root of an equation. A time that is returned always leaves
 * room for the slew under the exact geometry.
 */
final class Slews {
  static final long NEVER = -1;

  /** A root is close enough when it wastes no more than this share of the slew. */
  private static final double TOLERANCE = 1e-3;

  /** Lengthens each slew by more than the rounding of its angle could shorten it. */
  private static final double ANGLE_MARGIN = 1e-11;

  private static final int MOST_STEPS = 16;
  private static final int DRIFT_SAMPLES = 32;

  /** The shortest slew, through no angle. */
  final long settleMicros;

  final long longestMicros;

  /** About the greatest rate of a line of sight, over the satellite's rate of turn. */
  final double drift;

  private final Agility agility;
  private final LinesOfSight lines;
  private final WorkCount work;
  private final InertialSight sight = new InertialSight();
  private final InertialSight nadir = new InertialSight();
  private double foundSlewMicros;

  Slews(RequestGroup group, int satellite, WorkCount work) {
    this.work = work;
    agility = group.imager(satellite).agility();
    lines = group.linesOfSight(satellite);
    settleMicros = settleMicros(agility);
    longestMicros = longestMicros(agility);
    drift = sightRate(group, satellite) / agility.rate();
  }

  static long settleMicros(Agility agility) {
    return (long) (agility.settleSeconds() * 1e6);
  }

  /** Time enough for any slew. It is capped at centuries, so that sums of times cannot overflow. */
  static long longestMicros(Agility agility) {
    return (long) Math.min(1e16, agility.slewSeconds(Math.PI + 2 * ANGLE_MARGIN) * 1e6) + 2;
  }

  private double sightRate(RequestGroup group, int satellite) {
    int first = group.firstChance[satellite];
    int end = group.firstChance[satellite + 1];
    double rate = 0;
    InertialSight later = new InertialSight();
    for (int chance = first; chance < end; chance += 1 + (end - first) / DRIFT_SAMPLES) {
      long middle = (group.earliest[chance] + group.latestEnd(chance)) / 2;
      long step = Math.min(1_000_000, group.latestEnd(chance) - middle);
      lines.toSite(group.site[group.request[chance]], middle, sight);
      lines.toSite(group.site[group.request[chance]], middle + step, later);
      rate = Math.max(rate, sight.angleTo(later) * 1e6 / Math.max(1, step));
    }
    return rate;
  }

  /**
   * Whether a line of sight can outrun the satellite. A site that is within reach at one time may
   * then be out of reach later, so the earliest start is not always the best.
   */
  boolean isOutrun() {
    return drift > 1.1;
  }

  void aim(int site, long micros, InertialSight result) {
    work.add(1);
    lines.toSite(site, micros, result);
  }

  double micros(InertialSight from, InertialSight to) {
    double angle = from.angleTo(to);
    return agility.slewSeconds(angle == 0 ? 0 : angle + ANGLE_MARGIN) * 1e6;
  }

  /** The slew after a collect, or from the nadir after a timeline's head, to a site at a time. */
  double microsAfter(Booking previous, int site, long start) {
    aim(site, start, sight);
    if (previous.isCollect()) {
      return micros(previous.sightAtEnd, sight);
    }
    lines.toNadir(start, nadir);
    return micros(nadir, sight);
  }

  /** The slew from a site at a time to a line of sight. */
  double microsBefore(InertialSight next, int site, long end) {
    aim(site, end, sight);
    return micros(sight, next);
  }

  /** The slew of the last time that was found. */
  double foundSlewMicros() {
    return foundSlewMicros;
  }

  /** The first time in [from, to] at which a site can follow a booking, or {@link #NEVER}. */
  long earliestStart(Booking previous, int site, long from, long to, long guess) {
    long free = previous.end();
    long lag = shortestLag(previous, true, site, from - free, to - free, guess - free);
    return lag == NEVER ? NEVER : free + lag;
  }

  /** The last time in [from, to] at which a site can be left for a booking's latest start. */
  long latestEnd(Booking next, int site, long from, long to, long guess) {
    long due = next.latestStart;
    long lag = shortestLag(next, false, site, due - to, due - from, due - guess);
    return lag == NEVER ? NEVER : due - lag;
  }

  /** The least time in [least, most] from a neighbour that holds the slew, by the secant method. */
  private long shortestLag(
      Booking neighbour, boolean forward, int site, long least, long most, long guess) {
    least = Math.max(least, settleMicros);
    if (least > most) {
      return NEVER;
    }
    // Only a short while may be within reach of an outrun satellite. The spare time is nearly
    // concave in the lag, so secants that start from the left with the steepest slope stay short.
    long lag = isOutrun() ? least : Math.max(least, Math.min(most, guess));
    double slope = isOutrun() ? 1 + drift : 1;
    long tooShort = least - 1;
    long enough = NEVER;
    long lastLag = lag;
    double lastSpare = 0;
    for (int step = 0; step < MOST_STEPS; step++) {
      double slew =
          forward
              ? microsAfter(neighbour, site, neighbour.end() + lag)
              : microsBefore(neighbour.sightAtLatestStart, site, neighbour.latestStart - lag);
      double spare = lag - slew;
      double tolerance = TOLERANCE * slew + 2;
      if (spare >= 0) {
        enough = lag;
        foundSlewMicros = slew;
        if (spare <= tolerance) {
          break;
        }
      } else {
        tooShort = lag;
      }
      long limit = enough == NEVER ? most : enough - 1;
      if (tooShort >= limit) {
        break;
      }
      if (step > 0) {
        slope = (spare - lastSpare) / (lag - lastLag);
      }
      lastLag = lag;
      lastSpare = spare;
      double aimed = lag + (tolerance / 2 - spare) / Math.max(slope, 0.1);
      lag = (long) Math.max((double) least, Math.min((double) most, aimed + 1));
      if (lag <= tooShort || lag > limit) {
        lag = (tooShort + 1 + limit) / 2;
      }
    }
    return enough;
  }
}
