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
import org.orbitsweep.engine.plan.WorkSlice;
import org.orbitsweep.engine.plan.WorkUnit;

/**
 * The one Spark job that does the units of a batch.
 *
 * @param batch its number in the run
 * @param mostResultBytes the most that a task may send to the driver
 */
record BatchJob(
    int batch,
    Broadcast<Payload> setup,
    Broadcast<Payload> settings,
    DoubleAccumulator progress,
    long mostResultBytes)
    implements Serializable {
  /** A slice of a shuffled unit, and the partition that folds it. */
  private record Sender(WorkSlice.Search slice, int partition) implements Serializable {}

  /** Puts the units in the order in which {@link #submit} takes them. */
  static List<WorkUnit> inOrder(List<WorkUnit> units) {
    // The longest first, so that none is left to run alone at the end.
    return units.stream()
        .sorted(
            Comparator.comparing(WorkUnit::isShuffled)
                .thenComparing(Comparator.comparingDouble(WorkUnit::seconds).reversed()))
        .toList();
  }

  /**
   * Takes at least one unit. Gives what the task of each unit has sent, as {@link
   * TaskAttempt#complete} makes it.
   */
  Future<List<byte[]>> submit(JavaSparkContext spark, List<WorkUnit> ordered) {
    List<byte[]> direct =
        ordered.stream().filter(unit -> !unit.isShuffled()).map(Bytes::of).toList();
    List<WorkUnit> shuffled = ordered.stream().filter(WorkUnit::isShuffled).toList();
    List<JavaRDD<byte[]>> parts = new ArrayList<>();
    if (!direct.isEmpty()) {
      parts.add(
          spark
              .parallelize(direct, direct.size())
              .map(unit -> runDirectly(Bytes.read(unit, WorkUnit.class))));
    }
    if (!shuffled.isEmpty()) {
      parts.add(throughShuffle(spark, shuffled));
    }
    return parts.stream().reduce(JavaRDD::union).orElseThrow().collectAsync();
  }

  private byte[] runDirectly(WorkUnit unit) throws IOException {
    return complete(
        unit,
        attempt -> {
          attempt.worker.run(unit);
          return attempt.finish();
        });
  }

  private JavaRDD<byte[]> throughShuffle(JavaSparkContext spark, List<WorkUnit> units) {
    List<byte[]> senders = new ArrayList<>();
    List<WorkUnit> receivers = new ArrayList<>();
    for (WorkUnit unit : units) {
      unit.slices()
          .forEach(
              slice ->
                  senders.add(Bytes.of(new Sender((WorkSlice.Search) slice, receivers.size()))));
      receivers.add(new WorkUnit(unit.id(), List.of(unit.slices().get(0)), true));
    }
    return spark
        .parallelize(senders, senders.size())
        .flatMapToPair(bytes -> send(Bytes.read(bytes, Sender.class)))
        .repartitionAndSortWithinPartitions(new DigestShuffle.ShufflePartitioner(units.size()))
        .mapPartitionsWithIndex(
            (partition, parcels) -> List.of(receive(receivers.get(partition), parcels)).iterator(),
            false);
  }

  private Iterator<scala.Tuple2<Long, byte[]>> send(Sender sender) {
    try {
      return DigestShuffle.send(newAttempt(), sender.slice(), sender.partition());
    } catch (OutOfMemoryError e) {
      throw new OutOfHeapException();
    }
  }

  private byte[] receive(WorkUnit unit, Iterator<scala.Tuple2<Long, byte[]>> parcels)
      throws IOException {
    return complete(
        unit,
        attempt ->
            DigestShuffle.receive(attempt, (WorkSlice.Search) unit.slices().get(0), parcels));
  }

  private byte[] complete(WorkUnit unit, Function<TaskAttempt, UnitOutcome> work)
      throws IOException {
    try {
      TaskAttempt attempt = newAttempt();
      return attempt.complete(
          UnitOutcome.checkpointOf(batch, unit), work.apply(attempt), mostResultBytes);
    } catch (OutOfMemoryError e) {
      throw new OutOfHeapException();
    }
  }

  private TaskAttempt newAttempt() {
    return new TaskAttempt(
        setup.value().get(RunSetup.class), settings.value().get(BatchSettings.class), progress);
  }
}
