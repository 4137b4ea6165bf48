package org.orbitsweep.jobs.spark;

import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.Future;
import java.util.function.Function;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.util.DoubleAccumulator;
import org.orbitsweep.engine.plan.BatchSettings;
import org.orbitsweep.engine.plan.Task;

/**
 * One job of a plan, as Spark runs it.
 *
 * @param batch the number of its batch in the run
 * @param mostResultBytes the most that a task may send to the driver
 */
record SparkJob(
    int batch,
    Broadcast<Payload> setup,
    Broadcast<Payload> settings,
    BroadcastProducts products,
    DoubleAccumulator progress,
    Inbox inbox,
    long mostResultBytes)
    implements Serializable {

  /** One search of a shuffled task, and the partition that folds it. */
  private record Sender(Task search, int partition) implements Serializable {}

  /** The order in which none is left to run alone at the end. Shuffled tasks come last. */
  static List<Task> longestFirst(List<Task> tasks) {
    return tasks.stream()
        .sorted(
            Comparator.comparing(Task::isShuffled)
                .thenComparing(Comparator.comparingDouble(Task::seconds).reversed()))
        .toList();
  }

  /** Takes at least one task. Each sends its outcome to the inbox. */
  Future<Void> submit(JavaSparkContext spark, List<Task> tasks) {
    List<Task> ordered = longestFirst(tasks);
    List<byte[]> direct =
        ordered.stream().filter(task -> !task.isShuffled()).map(Bytes::of).toList();
    List<Task> shuffled = ordered.stream().filter(Task::isShuffled).toList();
    List<JavaRDD<Inbox.Letter>> outcomes = new ArrayList<>();
    if (!direct.isEmpty()) {
      outcomes.add(
          spark
              .parallelize(direct, direct.size())
              .map(task -> runDirectly(Bytes.read(task, Task.class))));
    }
    if (!shuffled.isEmpty()) {
      outcomes.add(throughShuffle(spark, shuffled));
    }
    return outcomes.stream().reduce(JavaRDD::union).orElseThrow().foreachAsync(inbox::add);
  }

  private Inbox.Letter runDirectly(Task task) throws IOException {
    return complete(
        task,
        attempt -> {
          attempt.worker.run();
          return attempt.finish();
        });
  }

  private JavaRDD<Inbox.Letter> throughShuffle(JavaSparkContext spark, List<Task> tasks) {
    List<byte[]> senders = new ArrayList<>();
    List<Task> receivers = new ArrayList<>();
    for (Task task : tasks) {
      task.work()
          .forEach(
              search -> senders.add(Bytes.of(new Sender(task.only(search), receivers.size()))));
      receivers.add(task.only(task.work().get(0)));
    }
    return spark
        .parallelize(senders, senders.size())
        .flatMapToPair(bytes -> send(Bytes.read(bytes, Sender.class)))
        .repartitionAndSortWithinPartitions(new DigestShuffle.ShufflePartitioner(tasks.size()))
        .mapPartitionsWithIndex(
            (partition, parcels) -> List.of(receive(receivers.get(partition), parcels)).iterator(),
            false);
  }

  private Iterator<scala.Tuple2<Long, byte[]>> send(Sender sender) {
    try {
      return DigestShuffle.send(newAttempt(sender.search()), sender.partition());
    } catch (OutOfMemoryError e) {
      throw new OutOfHeapException();
    }
  }

  private Inbox.Letter receive(Task task, Iterator<scala.Tuple2<Long, byte[]>> parcels)
      throws IOException {
    return complete(task, attempt -> DigestShuffle.receive(attempt, parcels));
  }

  private Inbox.Letter complete(Task task, Function<TaskAttempt, TaskOutcome> work)
      throws IOException {
    try {
      TaskAttempt attempt = newAttempt(task);
      return new Inbox.Letter(
          task.id(),
          attempt.complete(
              TaskOutcome.checkpointOf(batch, task), work.apply(attempt), mostResultBytes));
    } catch (OutOfMemoryError e) {
      throw new OutOfHeapException();
    }
  }

  private TaskAttempt newAttempt(Task task) {
    return new TaskAttempt(
        setup.value().get(RunSetup.class),
        settings.value().get(BatchSettings.class),
        task,
        products,
        progress);
  }
}
