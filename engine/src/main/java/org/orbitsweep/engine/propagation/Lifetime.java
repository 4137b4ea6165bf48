package org.orbitsweep.engine.propagation;

/**
 * The time about its epoch in which a satellite flies, in seconds since the window's start.
 *
 * @param from −∞, unless it cannot be followed back from a later epoch to the window's start
 * @param until +∞, unless it ends before the window does
 */
public record Lifetime(double from, double until, EndStatus status) {
  static final Lifetime WHOLE =
      new Lifetime(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, EndStatus.OK);

  /** How a satellite ends. */
  public enum EndStatus {
    OK,
    /** It fell below 100 km. */
    DECAYED,
    /** Its model gave no finite state. */
    FAILED
  }

  /** A satellite that never flies, because it has no state at t, where it would begin. */
  static Lifetime failedFromStart(double t) {
    return new Lifetime(Double.POSITIVE_INFINITY, t, EndStatus.FAILED);
  }

  /** The first microsecond of flight that is not before {@code micros}. */
  long clampStart(long micros) {
    return Math.max(micros, (long) Math.ceil(from * 1e6));
  }

  /** The last microsecond of flight that is not after {@code micros}. */
  long clampEnd(long micros) {
    return Math.min(micros, (long) Math.floor(until * 1e6));
  }

  boolean includes(double t) {
    return from <= t && t <= until;
  }
}
