package org.orbitsweep.jobs.spark;

/**
 * Stands for an {@link OutOfMemoryError} in a task. Spark would end the whole JVM for that, and the
 * JVM may be the driver's or a notebook's.
 */
public final class OutOfHeapException extends RuntimeException {
  OutOfHeapException() {
    super("a task ran out of memory");
  }
}
