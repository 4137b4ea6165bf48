package org.orbitsweep.engine.plan;

import java.io.Serializable;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * A batch of designs that the driver does not read. Their list is cut into ranges, and each task
 * reads and runs its own range. No design is split among tasks.
 *
 * @param secondsEach the estimated mean time of a design
 * @param leastInTask how many designs a task needs, so that it repeats little of the work that
 *     neighbours in the list share
 */
public record RangeBatch<R extends Serializable>(
    RangeWork<R> work,
    Candidates designs,
    double secondsEach,
    int leastInTask,
    Batch.Progress progress) {
  /** Only the mean cost is known, so each core gets many tasks, and Spark evens them out. */
  private static final int LEAST_ROUNDS = 8;

  /** This keeps a task and its result to a few megabytes. */
  private static final int MOST_IN_TASK = 16_384;

  private static final double GOLDEN_RATIO = (1 + Math.sqrt(5)) / 2;

  /** Takes the number of partitions that was asked for, or 0 to choose it for some cores. */
  public Plan plan(int partitions, int cores) {
    double seconds = secondsEach * designs.size();
    double wanted =
        partitions > 0
            ? partitions
            : Math.min(
                Math.rint(seconds / TaskSize.forDesigns(seconds, LEAST_ROUNDS, cores).seconds()),
                Math.ceil((double) designs.size() / leastInTask));
    int count = (int) Math.min(designs.size(), Math.max(wanted, designs.size() / MOST_IN_TASK + 1));
    List<Task> tasks =
        IntStream.range(0, count)
            .boxed()
            // Costs often grow along the list. In a scattered order the rate of progress is even.
            .sorted(Comparator.comparingDouble(index -> (index * GOLDEN_RATIO) % 1))
            .map(index -> task(new Work.Share(index, count), seconds / count))
            .toList();
    return new Plan(
        new BatchSettings(List.of(), Batch.Wanted.BOTH, Set.of(), work),
        List.of(new Job(tasks, "", 0, List.of())));
  }

  private Task task(Work.Share share, double seconds) {
    Candidates range =
        designs.at(
            IntStream.range(share.first(designs.size()), share.end(designs.size())).toArray());
    return new Task(
        share.index(), List.of(new Work.Range(range, seconds)), false, Map.of(), seconds);
  }

  /** What a task of this batch has found. */
  @SuppressWarnings("unchecked") // The task has run this batch's work.
  public R resultOf(WorkResult result) {
    return (R) result.made.get(0);
  }
}
