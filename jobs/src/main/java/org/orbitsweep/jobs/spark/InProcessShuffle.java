package org.orbitsweep.jobs.spark;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.orbitsweep.engine.plan.Task;
import org.orbitsweep.engine.plan.TileDigests;
import org.orbitsweep.engine.plan.Work;
import org.orbitsweep.engine.plan.Worker;

/**
 * Does the work of {@link DigestShuffle} without Spark. Each share of the satellites is searched on
 * a thread of its own, and the fold merges their digests as they come, so few are kept at a time.
 */
final class InProcessShuffle {
  /** How many digests a search may be ahead of the fold. */
  private static final int QUEUE_LENGTH = 8;

  private static final long FAILURE_CHECK_MILLIS = 50;

  /** Follows a search's last digests. */
  private static final byte[] END = new byte[0];

  /** One search, and the next of its digests that the fold has not taken. */
  private static final class Sender {
    final BlockingQueue<byte[]> queue = new ArrayBlockingQueue<>(QUEUE_LENGTH);
    final Future<TaskOutcome> outcome;
    @Nullable TileDigests next;

    Sender(Task search, String name, InProcessRunner runner, ExecutorService threads) {
      outcome = threads.submit(() -> runner.attempt(search, name, this::send));
    }

    private void send(Worker worker) {
      Supplier<Optional<TileDigests>> search = worker.search();
      try {
        // The search reuses its digests, so the fold is sent copies.
        for (Optional<TileDigests> made = search.get(); made.isPresent(); made = search.get()) {
          queue.put(Bytes.of(made.get()));
        }
        queue.put(END);
      } catch (InterruptedException e) {
        throw interrupted();
      }
    }

    void receive() {
      try {
        byte[] bytes;
        while ((bytes = queue.poll(FAILURE_CHECK_MILLIS, TimeUnit.MILLISECONDS)) == null) {
          if (outcome.isDone()) {
            awaitOutcome();
          }
        }
        next = bytes.length == 0 ? null : Bytes.read(bytes, TileDigests.class);
      } catch (InterruptedException e) {
        throw interrupted();
      }
    }

    /** Throws if the search has failed. */
    TaskOutcome awaitOutcome() {
      try {
        return outcome.get();
      } catch (InterruptedException e) {
        throw interrupted();
      } catch (ExecutionException e) {
        throw InProcessRunner.failure(e);
      }
    }

    long placeOfNext() {
      return next == null ? Long.MAX_VALUE : ((long) next.slab() << Integer.SIZE) | next.tile();
    }
  }

  private InProcessShuffle() {}

  static TaskOutcome run(Task task, String name, InProcessRunner runner) {
    ExecutorService threads = Executors.newCachedThreadPool(InProcessRunner::newThread);
    try {
      List<Sender> senders = new ArrayList<>();
      for (Work search : task.work()) {
        senders.add(new Sender(task.only(search), name + "-" + senders.size(), runner, threads));
      }
      senders.forEach(Sender::receive);
      TaskOutcome folded =
          runner.attempt(
              task.only(task.work().get(0)), name, worker -> worker.fold(() -> earliest(senders)));
      return senders.stream().map(Sender::awaitOutcome).reduce(folded, TaskOutcome::plus);
    } finally {
      InProcessRunner.stop(threads);
    }
  }

  /** Takes the digests of the earliest slab and tile that any search has left. */
  private static Optional<TileDigests> earliest(List<Sender> senders) {
    Sender first =
        senders.stream().min(Comparator.comparingLong(Sender::placeOfNext)).orElseThrow();
    Optional<TileDigests> digests = Optional.ofNullable(first.next);
    if (digests.isPresent()) {
      first.receive();
    }
    return digests;
  }

  private static CancellationException interrupted() {
    Thread.currentThread().interrupt();
    return new CancellationException("the task was interrupted");
  }
}
