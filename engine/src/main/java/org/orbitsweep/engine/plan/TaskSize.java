package org.orbitsweep.engine.plan;

/**
 * How much work one task of a job should get.
 *
 * @param seconds the estimated time of one task on one core
 * @param isChosen whether it follows from a number of partitions that the user has asked for
 */
record TaskSize(double seconds, int cores, boolean isChosen) {
  /** The heap that one task may fill with the statistics of its sites, or with a product. */
  static final double MOST_BYTES = 64e6;

  static final int MOST_SATELLITES = 100_000;

  /** A task with less work than this, in seconds, costs more to start than it saves. */
  static final double SHORTEST = 0.2;

  /** A task may be this short, in seconds, if a core would otherwise be idle. */
  private static final double SHORTEST_FOR_IDLE_CORE = 0.02;

  /** No more work than this, in seconds, is lost when a task or a run dies. */
  private static final double LONGEST = 30;

  /** The share of some work's time that splitting it beyond one task for each core may add. */
  private static final double GREATEST_SHARE_OF_SPLITTING = 0.25;

  /** Whole designs are shared out without repeating any work, so their tasks may be this short. */
  private static final double SHORTEST_OF_DESIGNS = 0.002;

  /**
   * The size that gives each core at least {@code leastRounds} tasks, if the job is long enough.
   */
  static TaskSize forCores(double jobSeconds, int leastRounds, int cores) {
    return forCores(jobSeconds, leastRounds, cores, SHORTEST_FOR_IDLE_CORE);
  }

  /** As {@link #forCores}, for a job of many designs. Even a short one is spread over the cores. */
  static TaskSize forDesigns(double jobSeconds, int leastRounds, int cores) {
    return forCores(jobSeconds, leastRounds, cores, SHORTEST_OF_DESIGNS);
  }

  private static TaskSize forCores(
      double jobSeconds, int leastRounds, int cores, double shortestForIdleCore) {
    double rounds = Math.max(leastRounds, Math.ceil(jobSeconds / LONGEST / cores));
    double count = Math.min(jobSeconds / SHORTEST, cores * rounds);
    double tasks =
        count > cores
            ? cores * Math.ceil(count / cores)
            : Math.ceil(Math.min(cores, jobSeconds / shortestForIdleCore));
    return new TaskSize(jobSeconds / Math.max(1, tasks), cores, false);
  }

  /** Among how many tasks to split some work, of which each task repeats so many seconds. */
  int tasksFor(double workSeconds, double repeatedSeconds) {
    double tasks = Math.max(1, Math.round(workSeconds / seconds));
    if (isChosen || repeatedSeconds == 0) {
      return (int) tasks;
    }
    double rounds = Math.floor(GREATEST_SHARE_OF_SPLITTING * workSeconds / repeatedSeconds / cores);
    return (int) Math.min(tasks, cores * Math.max(1, rounds));
  }

  /** Whether products that take so many seconds are worth tasks of their own. */
  boolean isOutweighedBy(double productSeconds) {
    return productSeconds > (isChosen ? seconds : Math.max(seconds, SHORTEST));
  }
}
