package org.orbitsweep.jobs.filesystem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.orbitsweep.jobs.filesystem.SideBySide.MOST_THREADS;

import java.io.IOException;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Phaser;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(value = 30, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class SideBySideTest {
  private static final List<Integer> ITEMS = IntStream.range(0, 10 * MOST_THREADS).boxed().toList();

  /** Opens only when all threads are at work at once. */
  private final Phaser together = new Phaser(MOST_THREADS);

  private final Queue<Integer> done = new ConcurrentLinkedQueue<>();

  @Test
  void eachItemIsDoneOnceOnABoundedNumberOfThreadsAtOnce() throws IOException {
    Set<Thread> threads = ConcurrentHashMap.newKeySet();
    SideBySide.forEach(
        ITEMS,
        item -> {
          together.arriveAndAwaitAdvance();
          threads.add(Thread.currentThread());
          done.add(item);
        });
    assertThat(done).containsExactlyInAnyOrderElementsOf(ITEMS);
    assertThat(threads).hasSize(MOST_THREADS);
  }

  @Test
  void failureWaitsForTheOperationsUnderWayAndBeginsNoMore() {
    Thread caller = Thread.currentThread();
    assertThatThrownBy(
            () ->
                SideBySide.forEach(
                    ITEMS,
                    item -> {
                      together.arriveAndAwaitAdvance();
                      if (Thread.currentThread().equals(caller)) {
                        throw new IOException("the store has gone");
                      }
                      finishSlowly(item);
                    }))
        .isInstanceOf(IOException.class)
        .hasMessage("the store has gone");
    assertThat(done).hasSize(MOST_THREADS - 1);
  }

  @Test
  void interruptWaitsForTheOperationsAndStaysSet() throws IOException {
    Thread caller = Thread.currentThread();
    SideBySide.forEach(
        ITEMS.subList(0, MOST_THREADS),
        item -> {
          together.arriveAndAwaitAdvance();
          if (Thread.currentThread().equals(caller)) {
            caller.interrupt();
          } else {
            finishSlowly(item);
          }
        });
    assertThat(Thread.interrupted()).isTrue();
    assertThat(done).hasSize(MOST_THREADS - 1);
  }

  private void finishSlowly(int item) {
    done.add(
        new CompletableFuture<Integer>()
            .completeOnTimeout(item, 500, TimeUnit.MILLISECONDS)
            .join());
  }
}
