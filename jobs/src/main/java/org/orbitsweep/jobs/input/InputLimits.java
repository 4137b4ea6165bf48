package org.orbitsweep.jobs.input;

import java.time.Duration;
import java.time.Instant;

/**
 * The limits on one run's input. Each limit is far above what is needed, and well within a small
 * heap.
 */
public final class InputLimits {
  public static final int SITES = 10_000_000;
  public static final int GROUPS = 10_000;
  public static final int STATIONS = 100_000;
  public static final int SATELLITES = 1_000_000;

  /** The sites times the periods of {@code tasking.every}. */
  public static final int REQUESTS = SITES;

  public static final int HORIZON_POINTS = 1_000_000;
  public static final int ARCHIVE_FILES = 100_000;

  /** The sites that {@code routes: all} may join, which make half a million pairs. */
  public static final int SITES_OF_ALL_ROUTES = 1000;

  public static final int FILE_BYTES = 256 << 20;
  public static final int SCENARIO_BYTES = 16 << 20;
  public static final int SCENARIO_VALUES = 2_000_000;
  public static final int NESTING = 32;

  /** The text in one cell of a workbook or of Parquet. It is Excel's own limit. */
  public static final int CELL_CHARACTERS = 32_767;

  /** The values in one JSON record, such as a country's border. A vertex takes three. */
  public static final int JSON_RECORD_VALUES = 9_000_000;

  /** The points of a grid in the box around a region, each of which has to be tested. */
  public static final int GRID_CANDIDATES = 200_000_000;

  /** The year of the first launch. No element set is older. */
  public static final Instant FIRST_LAUNCH = Instant.parse("1957-01-01T00:00:00Z");

  public static final Instant LATEST = Instant.parse("2200-01-01T00:00:00Z");

  /** The window's length, and the distance of an orbit's epoch from its start: ten years. */
  public static final Duration SPAN = Duration.ofDays(3653);

  private InputLimits() {}
}
