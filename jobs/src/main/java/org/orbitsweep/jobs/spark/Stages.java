package org.orbitsweep.jobs.spark;

import java.util.List;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.orbitsweep.engine.coverage.Sightings;
import org.orbitsweep.jobs.scenario.Output;

/** The Spark stages of a run. */
final class Stages {
  private Stages() {}

  static Outcome run(JavaSparkContext spark, Work work, Progress progress) {
    Broadcast<Work> shared = spark.broadcast(work);
    JavaRDD<Outcome> outcomes = search(spark, work.plan(), shared, progress);
    if (work.wants(Output.EPHEMERIS)) {
      List<WorkUnit> units = work.plan().unitsOfSatellites();
      outcomes =
          outcomes.union(
              spark
                  .parallelize(units, units.size())
                  .map(unit -> Ephemeris.write(shared.value(), unit, progress)));
    }
    Outcome all = new Outcome();
    outcomes.collect().forEach(all::add);
    return all;
  }

  private static JavaRDD<Outcome> search(
      JavaSparkContext spark, WorkPlan plan, Broadcast<Work> shared, Progress progress) {
    JavaRDD<WorkUnit> units = spark.parallelize(plan.units(), plan.units().size());
    if (plan.satelliteBlocks() == 1) {
      return units.map(unit -> searchAndFold(shared.value(), unit, progress));
    }
    return units
        .flatMapToPair(
            unit -> Exchange.send(new Search(shared.value(), unit, progress), unit.siteBlock()))
        .repartitionAndSortWithinPartitions(new Exchange.BySiteBlock(plan.siteBlocks()))
        .mapPartitions(parcels -> List.of(Exchange.receive(shared.value(), parcels)).iterator());
  }

  private static Outcome searchAndFold(Work work, WorkUnit unit, Progress progress) {
    Search search = new Search(work, unit, progress);
    Fold fold = new Fold(work, unit.siteBlock());
    Sightings sightings = new Sightings();
    while (search.hasNext()) {
      search.next(sightings);
      fold.add(search.tile(), sightings);
    }
    return search.finish().add(fold.finish());
  }
}
