package org.orbitsweep.engine.simd;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.LinkedHashMap;
import java.util.Map;
import javax.management.JMException;
import javax.management.ObjectName;

/**
 * The JVM that {@link BoxingTest} starts. It prints the bytes that a warm call of each workload
 * allocates, and then HotSpot's list of compiled methods.
 */
final class AllocationProbe {
  static final String BYTES = "bytes a call\t";

  private static final int LANES = 64;
  private static final int CALLS_IN_A_ROUND = 50;

  /** Ten times the calls after which the compiler's options hand a kernel to C2. */
  private static final int MOST_ROUNDS = 40;

  private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

  private AllocationProbe() {}

  /** Takes the names of more classes to measure, each a {@link Runnable}. */
  public static void main(String[] others) throws ReflectiveOperationException, JMException {
    Map<String, Runnable> workloads =
        new LinkedHashMap<>(Workloads.of(Kernels.fastest(), LANES, 1));
    for (String name : others) {
      workloads.put(
          name, Class.forName(name).asSubclass(Runnable.class).getConstructor().newInstance());
    }
    // A class that a later workload loads can undo an earlier compilation, so warm them all first.
    workloads.values().forEach(Runnable::run);
    workloads.values().forEach(AllocationProbe::warmBytes);
    workloads.forEach((name, call) -> System.out.println(BYTES + name + "\t" + warmBytes(call)));
    System.out.println(
        ManagementFactory.getPlatformMBeanServer()
            .invoke(
                new ObjectName("com.sun.management:type=DiagnosticCommand"),
                "compilerCodelist",
                null,
                null));
  }

  /** Every vector is an object until C2 compiles its method, so this warms until that stops. */
  private static long warmBytes(Runnable workload) {
    long bytes = Long.MAX_VALUE;
    for (int round = 0; round < MOST_ROUNDS && bytes > 0; round++) {
      long before = THREADS.getCurrentThreadAllocatedBytes();
      for (int call = 0; call < CALLS_IN_A_ROUND; call++) {
        workload.run();
      }
      bytes = THREADS.getCurrentThreadAllocatedBytes() - before;
    }
    return bytes / CALLS_IN_A_ROUND;
  }
}
