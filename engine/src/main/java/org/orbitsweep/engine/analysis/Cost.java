package org.orbitsweep.engine.analysis;

/**
 * What an analysis or a stage takes for a whole design. The planner needs only ratios, and {@code
 * check} a factor of two. Times are seconds of one core with 256-bit vectors.
 *
 * @param seconds the time that is shared out when the work is split among tasks
 * @param setupSeconds the time that each of those tasks spends again
 * @param bytesPerSite the heap that it holds for each site of a task
 * @param heapBytes the heap that it holds however the work is split
 * @param solverSeconds how much of the time goes to a solver, which may take many times more or
 *     less
 */
public record Cost(
    double seconds,
    double setupSeconds,
    double diskBytes,
    double bytesPerSite,
    double heapBytes,
    double solverSeconds) {

  public static final Cost NONE = ofSeconds(0);

  private static final double SECONDS_PER_ROW = 500e-9;
  private static final double BYTES_PER_ROW = 70;

  public static Cost ofSeconds(double seconds) {
    return new Cost(seconds, 0, 0, 0, 0, 0);
  }

  public static Cost ofSolver(double seconds) {
    return new Cost(seconds, 0, 0, 0, 0, seconds);
  }

  /** Adds the writing of rows of about ten columns, one at a time. */
  public Cost plusRows(double rows) {
    return plus(ofSeconds(rows * SECONDS_PER_ROW)).plusDisk(rows * BYTES_PER_ROW);
  }

  public Cost plusSetup(double setup) {
    return plus(new Cost(0, setup, 0, 0, 0, 0));
  }

  public Cost plusDisk(double bytes) {
    return plus(new Cost(0, 0, bytes, 0, 0, 0));
  }

  public Cost plusHeapPerSite(double bytes) {
    return plus(new Cost(0, 0, 0, bytes, 0, 0));
  }

  public Cost plusHeap(double bytes) {
    return plus(new Cost(0, 0, 0, 0, bytes, 0));
  }

  public Cost plus(Cost other) {
    return new Cost(
        seconds + other.seconds,
        setupSeconds + other.setupSeconds,
        diskBytes + other.diskBytes,
        bytesPerSite + other.bytesPerSite,
        heapBytes + other.heapBytes,
        solverSeconds + other.solverSeconds);
  }
}
