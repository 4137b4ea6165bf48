package org.orbitsweep.jobs.input;

import java.time.Duration;

/** The most that one run takes. Each is far above what is needed, and well within a small heap. */
public final class Limits {
  public static final int SITES = 10_000_000;
  public static final int SATELLITES = 1_000_000;
  public static final int FILE_BYTES = 256 << 20;
  public static final int SCENARIO_VALUES = 2_000_000;
  public static final int NESTING = 32;

  /** The window's length, and the distance of an orbit's epoch from its start: ten years. */
  public static final Duration SPAN = Duration.ofDays(3653);

  private Limits() {}
}
