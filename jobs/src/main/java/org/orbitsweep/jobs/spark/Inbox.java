package org.orbitsweep.jobs.spark;

import java.io.Serializable;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.apache.spark.util.AccumulatorV2;
import org.jspecify.annotations.Nullable;

/**
 * Hands the driver each task's outcome as soon as that task ends. Spark merges an accumulator once
 * for each task of an action, and this is the one way to do so that has the same signature under
 * Scala 2.12 and 2.13 and leaves the job cancellable.
 */
final class Inbox extends AccumulatorV2<Inbox.Letter, Integer> {
  /**
   * What a task sends.
   *
   * @param task its id
   * @param outcome as {@link TaskAttempt#complete} makes it
   */
  record Letter(int task, byte[] outcome) implements Serializable {}

  private final BlockingQueue<Letter> letters = new LinkedBlockingQueue<>();

  /** Waits for some time at most. Returns null if no letter has come by then. */
  @Nullable Letter take(long millis) throws InterruptedException {
    return letters.poll(millis, TimeUnit.MILLISECONDS);
  }

  @Override
  public void add(Letter letter) {
    letters.add(letter);
  }

  @Override
  public void merge(AccumulatorV2<Letter, Integer> other) {
    letters.addAll(((Inbox) other).letters);
  }

  @Override
  public boolean isZero() {
    return letters.isEmpty();
  }

  @Override
  public Inbox copy() {
    Inbox copy = new Inbox();
    copy.merge(this);
    return copy;
  }

  @Override
  public void reset() {
    letters.clear();
  }

  /** How many letters wait. */
  @Override
  public Integer value() {
    return letters.size();
  }
}
