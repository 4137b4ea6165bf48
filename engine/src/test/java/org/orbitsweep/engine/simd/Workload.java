package org.orbitsweep.engine.simd;

import java.util.function.Supplier;

/**
 * A call of a kernel on fixed inputs, and the numbers that the call leaves. Every call does the
 * same work, and allocates nothing outside the kernel. The interfaces are the JDK's, so that a
 * workload can be used across class loaders.
 */
record Workload(Runnable call, Supplier<double[]> results) implements Runnable, Supplier<double[]> {
  @Override
  public void run() {
    call.run();
  }

  @Override
  public double[] get() {
    return results.get();
  }
}
