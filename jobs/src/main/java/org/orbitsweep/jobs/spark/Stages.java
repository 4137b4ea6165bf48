package org.orbitsweep.jobs.spark;

import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.orbitsweep.jobs.plan.WorkSlice;
import org.orbitsweep.jobs.plan.WorkUnit;

/** The one Spark job of a run. */
final class Stages {
  /** A piece of a shuffled unit, and the partition that folds it. */
  private record Sender(WorkSlice piece, int partition) implements Serializable {}

  /** What every task starts from. */
  private record Shared(
      Broadcast<Work> work, SparkAttempt.Destination destination, Progress progress)
      implements Serializable {
    Task task() {
      return new Task(work.value(), new SparkAttempt(destination, progress));
    }

    /** Does a unit, and notes that it is done. */
    TaskResult complete(WorkUnit unit, Function<Task, TaskResult> doing) throws IOException {
      SparkAttempt attempt = new SparkAttempt(destination, progress);
      return attempt.complete(unit, doing.apply(new Task(work.value(), attempt)));
    }
  }

  private Stages() {}

  static List<TaskResult> run(
      JavaSparkContext spark,
      Work work,
      List<WorkUnit> units,
      SparkAttempt.Destination destination,
      Progress progress) {
    Shared shared = new Shared(spark.broadcast(work), destination, progress);
    // The longest first, so that none is left to run alone at the end.
    List<WorkUnit> direct =
        units.stream()
            .filter(unit -> !unit.shuffled())
            .sorted(Comparator.comparing(WorkUnit::seconds).reversed())
            .toList();
    List<WorkUnit> shuffled = units.stream().filter(WorkUnit::shuffled).toList();
    List<JavaRDD<TaskResult>> parts = new ArrayList<>();
    if (!direct.isEmpty()) {
      parts.add(
          spark
              .parallelize(direct, direct.size())
              .map(unit -> shared.complete(unit, task -> task.run(unit))));
    }
    if (!shuffled.isEmpty()) {
      parts.add(throughShuffle(spark, shared, shuffled));
    }
    return parts.stream().reduce(JavaRDD::union).map(JavaRDD::collect).orElse(List.of());
  }

  private static JavaRDD<TaskResult> throughShuffle(
      JavaSparkContext spark, Shared shared, List<WorkUnit> units) {
    List<Sender> senders =
        IntStream.range(0, units.size())
            .boxed()
            .flatMap(k -> units.get(k).pieces().stream().map(piece -> new Sender(piece, k)))
            .toList();
    return spark
        .parallelize(senders, senders.size())
        .flatMapToPair(sender -> Exchange.send(shared.task(), sender.piece(), sender.partition()))
        .repartitionAndSortWithinPartitions(new Exchange.ShufflePartitioner(units.size()))
        .mapPartitionsWithIndex(
            (k, parcels) ->
                List.of(
                        shared.complete(
                            units.get(k), task -> Exchange.receive(task, units.get(k), parcels)))
                    .iterator(),
            false);
  }
}
