package org.orbitsweep.jobs.spark;

import java.io.Serializable;
import java.util.Iterator;
import org.apache.spark.Partitioner;
import org.orbitsweep.engine.coverage.Sightings;
import scala.Tuple2;

/**
 * The shuffle that brings together what different blocks of satellites saw over one block of sites.
 * It is sorted by slab and tile, so the fold holds one of them at a time.
 */
final class Exchange {
  /**
   * A unit's outcome travels under this slab, so that it is counted with the attempt that made it.
   */
  private static final int AFTER_ALL_SLABS = Integer.MAX_VALUE;

  /** Where a parcel goes, and its place in the queue there. */
  record Address(int siteBlock, int slab, int tile) implements Comparable<Address>, Serializable {
    @Override
    public int compareTo(Address other) {
      return slab != other.slab
          ? Integer.compare(slab, other.slab)
          : Integer.compare(tile, other.tile);
    }
  }

  /** Sends each parcel to the task of its block of sites. */
  static final class BySiteBlock extends Partitioner {
    private final int blocks;

    BySiteBlock(int blocks) {
      this.blocks = blocks;
    }

    @Override
    public int numPartitions() {
      return blocks;
    }

    @Override
    public int getPartition(Object address) {
      return ((Address) address).siteBlock();
    }
  }

  private Exchange() {}

  /** Searches as the parcels are asked for: sightings, and last of all the outcome. */
  static Iterator<Tuple2<Address, Serializable>> send(Search search, int siteBlock) {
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
          return new Tuple2<>(new Address(siteBlock, search.slab(), search.tile()), sightings);
        }
        finished = true;
        return new Tuple2<>(new Address(siteBlock, AFTER_ALL_SLABS, 0), search.finish());
      }
    };
  }

  /** Folds the sorted parcels of one block of sites. */
  static Outcome receive(Work work, Iterator<Tuple2<Address, Serializable>> parcels) {
    Tuple2<Address, Serializable> parcel = parcels.next();
    Fold fold = new Fold(work, parcel._1().siteBlock());
    while (parcel._2() instanceof Sightings sightings) {
      Address address = parcel._1();
      for (parcel = parcels.next(); parcel._1().equals(address); parcel = parcels.next()) {
        sightings.add((Sightings) parcel._2());
      }
      fold.add(address.tile(), sightings);
    }
    Outcome outcome = fold.finish().add((Outcome) parcel._2());
    parcels.forEachRemaining(last -> outcome.add((Outcome) last._2()));
    return outcome;
  }
}
