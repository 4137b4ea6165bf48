package org.orbitsweep.jobs.feedback;

import com.sun.management.OperatingSystemMXBean;
import java.lang.management.ManagementFactory;
import java.util.Locale;

/** What to do about a heap that is too small. */
public final class HeapAdvice {
  /** The share of a machine's memory that leaves room for the rest of the JVM. */
  private static final double GREATEST_HEAP_SHARE = 0.75;

  /** A heap that grows by less than this factor is unlikely to cure anything. */
  private static final double LEAST_GROWTH = 1.25;

  private HeapAdvice() {}

  /** Takes the bytes that are known to be needed, or 0. */
  public static String cure(double neededBytes) {
    // In a container, this is the container's limit.
    long memory =
        ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class).getTotalMemorySize();
    return cure(neededBytes, Runtime.getRuntime().maxMemory(), memory);
  }

  static String cure(double neededBytes, long heapBytes, long memoryBytes) {
    double least = Math.max((double) heapBytes, neededBytes);
    double most = GREATEST_HEAP_SHARE * memoryBytes;
    boolean fitsHere = most >= LEAST_GROWTH * least;
    double advised = fitsHere ? Math.min(2 * least, most) : 2 * least;
    return String.format(
        Locale.ROOT,
        "The heap is %,d MB. Give it more%s, as with ORBITSWEEP_JAVA_OPTS=-Xmx%dm, or under"
            + " spark-submit with --driver-memory and --executor-memory.",
        heapBytes >> 20,
        fitsHere
            ? ""
            : String.format(
                Locale.ROOT,
                " on a machine or in a container with more memory than this one's %,d MB",
                memoryBytes >> 20),
        (long) advised >> 20);
  }
}
