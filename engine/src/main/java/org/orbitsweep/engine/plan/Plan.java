package org.orbitsweep.engine.plan;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.orbitsweep.engine.access.Sites;
import org.orbitsweep.engine.access.Tiling;
import org.orbitsweep.engine.analysis.DesignCase;
import org.orbitsweep.engine.analysis.StandaloneAnalysis;
import org.orbitsweep.engine.model.Design;

/** How a batch is cut into jobs, and those into tasks of about equal cost. No row depends on it. */
public record Plan(BatchSettings settings, List<Job> jobs) implements Serializable {

  /** Takes the number of partitions that was asked for, or 0 to choose it for some cores. */
  public static Plan of(DesignSource source, Batch batch, int partitions, int cores) {
    return new Planner(batch, sitesOf(source, batch), partitions, cores, true).plan();
  }

  /** A plan without a shuffle, which one thread can run. */
  static Plan forOneThread(DesignSource source, Batch batch) {
    return new Planner(batch, sitesOf(source, batch), 1, 1, false).plan();
  }

  private static Sites sitesOf(DesignSource source, Batch batch) {
    return source.read(batch.designs().get(0).candidate()).design().sites().sites();
  }

  /**
   * One task that runs the kernels which a design needs, to have them compiled: its search over one
   * tile, or without sites the first item of a standalone analysis that searches too.
   */
  public static Optional<Plan> rehearsal(DesignSource source, Candidate candidate) {
    DesignCase designCase = source.read(candidate);
    Design design = designCase.design();
    DesignProfile profile = DesignProfile.of(source, candidate, designCase);
    int sites = design.siteCount();
    int chosen = Math.min(sites, Tiling.LARGEST);
    int[] tile = IntStream.range(0, chosen).map(k -> (int) ((long) k * sites / chosen)).toArray();
    Optional<Work> work =
        sites > 0
            ? Optional.of(
                new Work.Search(
                    List.of(candidate),
                    profile.orbitsHash(),
                    Work.Share.WHOLE,
                    0,
                    profile.satellites(),
                    Work.Served.ALL,
                    0,
                    1))
            : profile.standalone().stream()
                .filter(
                    cost ->
                        !cost.needs().isEmpty()
                            || ((StandaloneAnalysis) designCase.analyses().get(cost.analysis()))
                                    .ownPasses(design)
                                > 0)
                .findFirst()
                .map(cost -> new Work.Standalone(candidate, cost.analysis(), 0, 1, true, 1));
    return work.map(
            piece ->
                new Task(0, List.of(piece), false, Map.of(candidate.id(), profile.stages()), 1))
        .map(
            task ->
                new Plan(
                    new BatchSettings(List.of(tile), Batch.Wanted.BOTH, Set.of()),
                    List.of(new Job(List.of(task), "", 0, List.of()))));
  }

  public List<Task> tasks() {
    return jobs.stream().flatMap(job -> job.tasks().stream()).toList();
  }

  /** How many of Spark's partitions the work takes, without the folds that follow a shuffle. */
  public int partitions() {
    return tasks().stream().mapToInt(task -> task.isShuffled() ? task.work().size() : 1).sum();
  }
}
