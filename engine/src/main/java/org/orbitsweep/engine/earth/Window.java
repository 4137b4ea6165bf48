package org.orbitsweep.engine.earth;

import java.io.Serializable;
import java.time.Instant;
import java.time.temporal.ChronoField;
import java.time.temporal.ChronoUnit;

/**
 * The simulated span of time, cut into slabs of an hour that are worked one after another.
 *
 * @param micros its length in SI microseconds, leap seconds included
 */
public record Window(Instant start, long micros, LeapSeconds leapSeconds) implements Serializable {
  public static final long SLAB_MICROS = 3_600_000_000L;

  public static Window between(Instant start, Instant end, LeapSeconds leapSeconds) {
    return new Window(start, new Window(start, 0, leapSeconds).microsAt(end), leapSeconds);
  }

  public double seconds() {
    return micros / 1e6;
  }

  public Instant end() {
    return instantAt(micros);
  }

  public int slabs() {
    return (int) ((micros + SLAB_MICROS - 1) / SLAB_MICROS);
  }

  public long slabStart(int slab) {
    return slab * SLAB_MICROS;
  }

  public long slabEnd(int slab) {
    return Math.min(micros, (slab + 1) * SLAB_MICROS);
  }

  /** How many samples at 0, step, 2 step and so on fall before a time. */
  public static long samplesBefore(long micros, long stepMicros) {
    return (micros + stepMicros - 1) / stepMicros;
  }

  /** SI seconds from the start to a UTC time, which may lie outside the window. */
  public double secondsAt(Instant time) {
    return microsAt(time) / 1e6 + time.get(ChronoField.NANO_OF_SECOND) % 1000 / 1e9;
  }

  private long microsAt(Instant time) {
    return leapSeconds.toAtomic(unixMicros(time)) - atomicStart();
  }

  /** UTC, as Unix microseconds, some SI microseconds after the start. */
  public long utcMicros(long elapsedMicros) {
    return leapSeconds.toUtc(atomicStart() + elapsedMicros);
  }

  /**
   * Applies {@link #utcMicros} in place to the first {@code count} times, which must lie within the
   * window.
   */
  public void toUtcMicros(long[] times, int count) {
    long first = utcMicros(0);
    boolean leaps = utcMicros(micros) - first != micros;
    for (int k = 0; k < count; k++) {
      times[k] = leaps ? utcMicros(times[k]) : first + times[k];
    }
  }

  public Instant instantAt(long elapsedMicros) {
    return Instant.EPOCH.plus(utcMicros(elapsedMicros), ChronoUnit.MICROS);
  }

  /** TAI − UTC in seconds. It grows smoothly through a leap second, while UTC stands still. */
  double taiMinusUtc(double seconds) {
    long elapsed = Math.round(seconds * 1e6);
    return (atomicStart() + elapsed - utcMicros(elapsed)) / 1e6;
  }

  private long atomicStart() {
    return leapSeconds.toAtomic(unixMicros(start));
  }

  public static long unixMicros(Instant time) {
    return time.getEpochSecond() * 1_000_000 + time.getNano() / 1000;
  }
}
