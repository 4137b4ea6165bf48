package org.orbitsweep.engine.analysis.imaging.planner;

/**
 * How much work a group gets. It follows from the numbers of chances alone. The groups share the
 * problem's work by their chances, but a small group needs less than its share.
 *
 * @param search in the units of {@link WorkCount}
 * @param edges the size of the {@link StartGraph}
 */
record Effort(long search, double edges) {
  // A problem's work: an allowance, much for each of its first chances, and a little for every one.
  private static final double ALLOWANCE = 2.5e7;
  private static final double FIRST_CHANCES = 2.5e5;
  private static final double WORK_PER_FIRST_CHANCE = 300;
  private static final double WORK_PER_CHANCE = 50;

  // A group of n chances gets no more than a + b n, nor than c n².
  private static final double MOST_PER_GROUP = 6e5;
  private static final double MOST_PER_CHANCE = 8000;
  private static final double MOST_PER_PAIR = 3000;

  private static final double EDGES_PER_WORK = 0.08;
  private static final double MOST_EDGES = 1e7;

  /** The bound of a small group gains from so many times more work than its plan does. */
  private static final double GRAPH_EXCESS = 2.5;

  // Measured. The second is for the first drafts and the budgets.
  private static final double SECONDS_PER_WORK = 8e-8;
  private static final double SECONDS_PER_CHANCE = 5e-6;

  static Effort of(double groupChances, double problemChances) {
    double all =
        ALLOWANCE
            + WORK_PER_FIRST_CHANCE * Math.min(problemChances, FIRST_CHANCES)
            + WORK_PER_CHANCE * problemChances;
    double most =
        Math.min(
            MOST_PER_GROUP + MOST_PER_CHANCE * groupChances,
            MOST_PER_PAIR * groupChances * groupChances);
    double share = all / problemChances * groupChances;
    return new Effort(
        (long) Math.min(share, most),
        Math.min(MOST_EDGES, EDGES_PER_WORK * Math.min(share, GRAPH_EXCESS * most)));
  }

  /** About how long one core takes over a problem that is one group. */
  static double seconds(double chances) {
    return of(chances, chances).search * SECONDS_PER_WORK + chances * SECONDS_PER_CHANCE;
  }
}
