package org.orbitsweep.jobs.spark;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.orbitsweep.jobs.plan.Piece;
import org.orbitsweep.jobs.plan.Unit;

/** The one Spark job of a run. */
final class Stages {
  /** A piece of a shuffled unit, and the partition that folds it. */
  private record Sender(Piece piece, int partition) implements Serializable {}

  private Stages() {}

  static List<Outcome> run(JavaSparkContext spark, Work work, List<Unit> units, Progress progress) {
    Broadcast<Work> shared = spark.broadcast(work);
    // The longest first, so that none is left to run alone at the end.
    List<Unit> direct =
        units.stream()
            .filter(unit -> !unit.shuffled())
            .sorted(Comparator.comparing(Unit::seconds).reversed())
            .toList();
    List<Unit> shuffled = units.stream().filter(Unit::shuffled).toList();
    List<JavaRDD<Outcome>> parts = new ArrayList<>();
    if (!direct.isEmpty()) {
      parts.add(
          spark
              .parallelize(direct, direct.size())
              .map(unit -> new Task(shared.value(), progress).run(unit)));
    }
    if (!shuffled.isEmpty()) {
      parts.add(throughShuffle(spark, shared, shuffled, progress));
    }
    return parts.stream().reduce(JavaRDD::union).map(JavaRDD::collect).orElse(List.of());
  }

  private static JavaRDD<Outcome> throughShuffle(
      JavaSparkContext spark, Broadcast<Work> shared, List<Unit> units, Progress progress) {
    List<Sender> senders =
        IntStream.range(0, units.size())
            .boxed()
            .flatMap(k -> units.get(k).pieces().stream().map(piece -> new Sender(piece, k)))
            .toList();
    return spark
        .parallelize(senders, senders.size())
        .flatMapToPair(
            sender ->
                Exchange.send(
                    new Task(shared.value(), progress), sender.piece(), sender.partition()))
        .repartitionAndSortWithinPartitions(new Exchange.Post(units.size()))
        .mapPartitionsWithIndex(
            (k, parcels) ->
                List.of(Exchange.receive(new Task(shared.value(), progress), units.get(k), parcels))
                    .iterator(),
            false);
  }
}
