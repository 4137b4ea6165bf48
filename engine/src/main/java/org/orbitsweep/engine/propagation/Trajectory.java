package org.orbitsweep.engine.propagation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * A satellite's motion through its life, as legs that follow one another without a gap. An ordinary
 * satellite has one endless leg, and an ephemeris has a leg for each segment. A re-entry or a
 * failure of the model ends the last leg.
 *
 * <p>A leg holds in [from, until), and the last leg at its end too. A satellite that never flies
 * has one empty leg, from +∞. Times are seconds since the window's start, unless they are named as
 * microseconds. When the satellite serves is a separate matter: see {@link ServiceIntervals}.
 */
public final class Trajectory {
  /** Why a trajectory ends. */
  public enum EndStatus {
    /** The satellite outlasts the window. */
    OK,
    /** The satellite fell below 100 km. */
    DECAYED,
    /** The model gave no finite state. */
    FAILED
  }

  private final List<Leg> legs;
  private final EndStatus status;

  Trajectory(List<Leg> legs, EndStatus status) {
    if (legs.isEmpty()) {
      throw new IllegalArgumentException("a trajectory needs a leg");
    }
    for (int k = 1; k < legs.size(); k++) {
      if (legs.get(k).from() != legs.get(k - 1).until()) {
        throw new IllegalArgumentException(
            "leg " + k + " does not start where the one before ends");
      }
    }
    this.legs = List.copyOf(legs);
    this.status = status;
  }

  /** One leg without an end, for a satellite that a bound shows to stay up. */
  static Trajectory endless(MotionModel model, int arcsPerSlab) {
    return new Trajectory(
        List.of(
            new Leg(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, model, arcsPerSlab, false)),
        EndStatus.OK);
  }

  /** A satellite that never flies, because it is already down or has no state at t. */
  static Trajectory neverFlying(MotionModel model, double t, EndStatus status) {
    return new Trajectory(List.of(new Leg(Double.POSITIVE_INFINITY, t, model, 1, true)), status);
  }

  /**
   * The first time of flight: −∞, unless the satellite cannot be followed back to the window's
   * start.
   */
  public double from() {
    return legs.get(0).from();
  }

  /** The last time of flight: +∞, unless the satellite ends before the window does. */
  public double until() {
    return legs.get(legs.size() - 1).until();
  }

  public EndStatus status() {
    return status;
  }

  List<Leg> legs() {
    return legs;
  }

  boolean includes(double t) {
    return from() <= t && t <= until();
  }

  /** The leg that holds a time, or the first or the last leg for a time beyond the ends. */
  Leg legAt(double t) {
    int k = 0;
    while (k + 1 < legs.size() && legs.get(k).until() <= t) {
      k++;
    }
    return legs.get(k);
  }

  /** Where a leg's arcs start. The trajectory's own ends round inward, where there is a state. */
  long startMicros(int leg) {
    return leg == 0 ? (long) Math.ceil(from() * 1e6) : Math.round(legs.get(leg).from() * 1e6);
  }

  /** Where a leg's arcs end, which is where those of the next leg start. */
  long endMicros(int leg) {
    return leg + 1 < legs.size() ? startMicros(leg + 1) : (long) Math.floor(until() * 1e6);
  }

  /** This trajectory up to an earlier end at t. */
  Trajectory endingAt(double t, EndStatus newStatus) {
    List<Leg> kept = new ArrayList<>();
    for (Leg leg : legs) {
      if (kept.isEmpty() || leg.from() < t) {
        kept.add(leg.between(leg.from(), Math.min(leg.until(), t)));
      }
    }
    return new Trajectory(kept, newStatus);
  }

  /**
   * The same motion in more legs.
   *
   * @param cuts gives the times, in rising order, at which to split a leg. Those outside the leg
   *     are ignored
   */
  Trajectory split(Function<Leg, double[]> cuts) {
    List<Leg> shorter = new ArrayList<>();
    for (Leg leg : legs) {
      double from = leg.from();
      for (double t : cuts.apply(leg)) {
        if (from < t && t < leg.until()) {
          shorter.add(leg.between(from, t));
          from = t;
        }
      }
      shorter.add(leg.between(from, leg.until()));
    }
    return new Trajectory(shorter, status);
  }

  Trajectory withArcsPerSlab(int arcs) {
    return new Trajectory(
        legs.stream()
            .map(leg -> new Leg(leg.from(), leg.until(), leg.model(), arcs, leg.isSearched()))
            .toList(),
        status);
  }
}
