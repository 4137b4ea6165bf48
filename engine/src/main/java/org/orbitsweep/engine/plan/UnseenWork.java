package org.orbitsweep.engine.plan;

import java.util.List;

/** Tells when the rate of progress would give a wrong time left. */
public final class UnseenWork {
  /** Shorter stretches, as a share of the study's time, even out in the rate of progress. */
  private static final double LONGEST_SHARE = 0.05;

  /**
   * A solver's rate holds for the whole rest if what follows it is under this share of its time.
   */
  private static final double MOST_AFTER_SOLVER = 0.25;

  private UnseenWork() {}

  /**
   * Whether the rate of one job of a batch does not tell the time left. That is so if much of the
   * work reports no progress, as a search for a re-entry or an integration from a distant epoch
   * does. It is also so beside a solver, whose time may be many times more or less than its cost.
   *
   * @param job its index in the plan
   */
  public static boolean hidesTimeLeft(Batch batch, Plan plan, int job, int cores) {
    Job present = plan.jobs().get(job);
    List<Job> later = plan.jobs().subList(job + 1, plan.jobs().size());
    double laterSeconds = later.stream().mapToDouble(Job::seconds).sum();
    double shareOfStudy = batch.progress().to() - batch.progress().from();
    double negligible = LONGEST_SHARE * (present.seconds() + laterSeconds) / shareOfStudy;
    if (later.stream().mapToDouble(Job::solverSeconds).sum() > negligible
        || (present.solverSeconds() > negligible
            && laterSeconds > MOST_AFTER_SOLVER * present.seconds())) {
      return true;
    }
    double longestWork =
        plan.tasks().stream()
            .flatMap(task -> task.work().stream())
            .mapToDouble(Work::seconds)
            .max()
            .orElse(0);
    double propagation =
        batch.designs().stream()
            .mapToDouble(DesignProfile::unseenPropagationSeconds)
            .max()
            .orElse(0);
    // The propagation is split among tasks.
    return Math.min(longestWork, propagation) > negligible / cores;
  }
}
