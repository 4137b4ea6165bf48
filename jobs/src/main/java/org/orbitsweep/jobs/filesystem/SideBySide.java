package org.orbitsweep.jobs.filesystem;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * Does one operation on many files, on a bounded number of threads. On HDFS and S3 each operation
 * is a round trip, so thousands of them in sequence take minutes.
 */
public final class SideBySide {
  /** The threads wait and do not compute. This is well within the S3 connector's connections. */
  static final int MOST_THREADS = 16;

  /** What is done to one item. It must not depend on what is done to another. */
  @FunctionalInterface
  public interface Operation<T> {
    void apply(T item) throws IOException;
  }

  private SideBySide() {}

  /**
   * Applies the operation to each item, in no set order. After a failure no more are begun, and the
   * first failure is thrown.
   *
   * <p>No operation is under way when this method returns or throws, so the caller may roll back.
   * For that reason an interrupt does not end the wait, and stays set on the thread.
   */
  public static <T> void forEach(List<T> items, Operation<T> operation) throws IOException {
    AtomicInteger next = new AtomicInteger();
    Queue<Throwable> failures = new ConcurrentLinkedQueue<>();
    Runnable work =
        () -> {
          try {
            for (int k = next.getAndIncrement();
                k < items.size() && failures.isEmpty();
                k = next.getAndIncrement()) {
              operation.apply(items.get(k));
            }
          } catch (IOException | RuntimeException | Error e) {
            failures.add(e);
          }
        };
    List<Thread> helpers = new ArrayList<>();
    try {
      for (int k = 1; k < Math.min(MOST_THREADS, items.size()); k++) {
        Thread helper = new Thread(work, "orbitsweep-files-" + k);
        helpers.add(helper);
        helper.start();
      }
      work.run();
    } finally {
      helpers.forEach(SideBySide::awaitEnd);
    }
    Throwable first = failures.peek();
    if (first instanceof IOException e) {
      throw e;
    } else if (first instanceof RuntimeException e) {
      throw e;
    } else if (first instanceof Error e) {
      throw e;
    }
  }

  private static void awaitEnd(Thread thread) {
    boolean isInterrupted = false;
    while (thread.isAlive()) {
      try {
        thread.join();
      } catch (InterruptedException e) {
        isInterrupted = true;
      }
    }
    if (isInterrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
