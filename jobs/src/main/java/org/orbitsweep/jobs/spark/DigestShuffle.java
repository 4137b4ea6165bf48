package org.orbitsweep.jobs.spark;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.apache.spark.Partitioner;
import org.orbitsweep.engine.plan.TileDigests;
import scala.Tuple2;

/**
 * The shuffle that brings together what different satellites saw over one share of the sites. A
 * parcel's key holds its partition, slab and tile, so the fold is given one tile after another.
 */
final class DigestShuffle {
  private static final int TILE_BITS = 24;
  private static final int SLAB_BITS = 18;

  /**
   * A sending task's own result goes through the shuffle too, keyed by this slab number. So the
   * fold gets the result of the same task attempt that made the digests.
   */
  private static final long AFTER_ALL_SLABS = (1 << SLAB_BITS) - 1;

  /** Sends each parcel to the partition in its key. */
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
    public int getPartition(Object key) {
      return (int) ((Long) key >>> (SLAB_BITS + TILE_BITS));
    }
  }

  private DigestShuffle() {}

  private static long key(long partition, long slab, long tile) {
    return (((partition << SLAB_BITS) | slab) << TILE_BITS) | tile;
  }

  /** Searches as the parcels are asked for: digests, and last of all the outcome. */
  static Iterator<Tuple2<Long, byte[]>> send(TaskAttempt attempt, int partition) {
    Supplier<Optional<TileDigests>> search = attempt.worker.search();
    return new Iterator<>() {
      private boolean isFinished;

      @Override
      public boolean hasNext() {
        return !isFinished;
      }

      @Override
      public Tuple2<Long, byte[]> next() {
        try {
          Optional<TileDigests> digests = search.get();
          isFinished = digests.isEmpty();
          return isFinished
              ? new Tuple2<>(key(partition, AFTER_ALL_SLABS, 0), Bytes.of(attempt.finish()))
              : new Tuple2<>(
                  key(partition, digests.get().slab(), digests.get().tile()),
                  Bytes.of(digests.get()));
        } catch (OutOfMemoryError e) {
          throw new OutOfHeapException();
        }
      }
    };
  }

  /** Folds the sorted parcels of one shuffled task. */
  static TaskOutcome receive(TaskAttempt attempt, Iterator<Tuple2<Long, byte[]>> parcels) {
    List<TaskOutcome> ofSenders = new ArrayList<>();
    attempt.worker.fold(
        () -> {
          while (parcels.hasNext()) {
            Object parcel = Bytes.read(parcels.next()._2(), Object.class);
            if (parcel instanceof TileDigests digests) {
              return Optional.of(digests);
            }
            ofSenders.add((TaskOutcome) parcel);
          }
          return Optional.empty();
        });
    return ofSenders.stream().reduce(attempt.finish(), TaskOutcome::plus);
  }
}
