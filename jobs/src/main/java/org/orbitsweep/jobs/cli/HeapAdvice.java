package org.orbitsweep.jobs.cli;

import java.util.Locale;

/** What to do about a heap that is too small. */
final class HeapAdvice {
  private HeapAdvice() {}

  /** Takes the bytes that are known to be needed, or 0. */
  static String cure(double neededBytes) {
    long heap = Runtime.getRuntime().maxMemory();
    long gigabytes = (long) Math.ceil(2 * Math.max((double) heap, neededBytes) / (1 << 30));
    return String.format(
        Locale.ROOT,
        "The heap is %,d MB. Give it more, as with ORBITSWEEP_JAVA_OPTS=-Xmx%dg, or under spark-submit"
            + " with --driver-memory and --executor-memory.",
        heap >> 20,
        gigabytes);
  }
}
