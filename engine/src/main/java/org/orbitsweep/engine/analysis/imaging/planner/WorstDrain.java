package org.orbitsweep.engine.analysis.imaging.planner;

/** Proves, where it can, that no plan empties a reservoir. The planner may then ignore it. */
final class WorstDrain {
  private WorstDrain() {}

  /**
   * Follows a level that no plan can fall under. Chances that overlap, with their slews, form a
   * busy spell. A spell takes the lesser of what all its chances would draw and of the greatest
   * draw throughout, and takes it at once at its start.
   */
  static boolean canEmpty(TaskingProblem problem, Imager imager, Reservoir reservoir) {
    Chances chances = imager.chances();
    long slew = Slews.longestMicros(imager.agility());
    double greatestDraw = Math.max(reservoir.imagingDraw(), reservoir.slewDraw());
    double capacity = reservoir.capacity();
    LevelChange change = new LevelChange();
    long now = 0;
    int chance = 0;
    while (chance < chances.size()) {
      long start = Math.max(0, chances.earliest()[chance] - slew);
      long end = chances.earliest()[chance];
      double drawn = 0;
      for (; chance < chances.size() && chances.earliest()[chance] - slew <= end; chance++) {
        int request = chances.request()[chance];
        if (problem.isWanted(request)) {
          long imaging = problem.imagingMicros()[problem.siteOf(request)];
          drawn += reservoir.imagingDraw() * imaging + reservoir.slewDraw() * slew;
          end = Math.max(end, chances.latest()[chance] + imaging);
        }
      }
      double taken = Math.min(drawn, greatestDraw * (end - start)) / 1e6;
      change.flow(reservoir.inflow(), (double) now, (double) start, 0, capacity);
      change.add(-taken, capacity);
      // The draws may come late in the spell, after its inflow has spilled.
      change.flow(reservoir.inflow(), (double) start, (double) end, 0, capacity - taken);
      now = end;
    }
    change.flow(reservoir.inflow(), (double) now, (double) problem.windowMicros(), 0, capacity);
    return change.lowest(reservoir.initial()) < 0;
  }
}
