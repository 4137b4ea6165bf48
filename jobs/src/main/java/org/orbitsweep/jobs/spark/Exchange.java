package org.orbitsweep.jobs.spark;

import java.io.Serializable;
import java.util.Iterator;
import org.apache.spark.Partitioner;
import org.orbitsweep.engine.coverage.Sightings;
import org.orbitsweep.jobs.plan.WorkSlice;
import org.orbitsweep.jobs.plan.WorkUnit;
import scala.Tuple2;

/**
 * The shuffle that brings together what different blocks of satellites saw over one block of sites.
 * It is sorted by slab and tile, so the fold holds one of them at a time.
 */
final class Exchange {
  /**
   * A task's outcome travels under this slab, so that it is counted with the attempt that made it.
   */
  private static final int AFTER_ALL_SLABS = Integer.MAX_VALUE;

  /** The partition to which a parcel goes, and its place in the queue there. */
  record Address(int partition, int slab, int tile) implements Comparable<Address>, Serializable {
    @Override
    public int compareTo(Address other) {
      return slab != other.slab
          ? Integer.compare(slab, other.slab)
          : Integer.compare(tile, other.tile);
    }
  }

  /** Sends each parcel to the partition in its address. */
  static final class ShufflePartitioner extends Partitioner {
    private final int partitions;

    ShufflePartitioner(int partitions) {
      this.partitions = partitions;
    }

    @Override
    public int numPartitions() {
      return partitions;
    }

    @Override
    public int getPartition(Object address) {
      return ((Address) address).partition();
    }
  }

  private Exchange() {}

  /** Searches as the parcels are asked for: sightings, and last of all the outcome. */
  static Iterator<Tuple2<Address, Serializable>> send(Task task, WorkSlice piece, int partition) {
    Search search = new Search(task, piece);
    return new Iterator<>() {
      private boolean finished;

      @Override
      public boolean hasNext() {
        return !finished;
      }

      @Override
      public Tuple2<Address, Serializable> next() {
        if (search.hasNext()) {
          Sightings sightings = search.next(new Sightings()).trim();
          return new Tuple2<>(new Address(partition, search.slab(), search.tile()), sightings);
        }
        finished = true;
        return new Tuple2<>(new Address(partition, AFTER_ALL_SLABS, 0), task.finish());
      }
    };
  }

  /** Folds the sorted parcels of one unit. */
  static TaskResult receive(
      Task task, WorkUnit unit, Iterator<Tuple2<Address, Serializable>> parcels) {
    WorkSlice piece = unit.pieces().get(0);
    Fold fold = new Fold(task, piece, task.design(piece));
    Tuple2<Address, Serializable> parcel = parcels.next();
    while (parcel._2() instanceof Sightings sightings) {
      Address address = parcel._1();
      for (parcel = parcels.next(); parcel._1().equals(address); parcel = parcels.next()) {
        sightings.add((Sightings) parcel._2());
      }
      fold.add(address.tile(), sightings);
    }
    fold.finish();
    task.outcome.add((TaskResult) parcel._2());
    parcels.forEachRemaining(last -> task.outcome.add((TaskResult) last._2()));
    return task.finish();
  }
}
