package org.orbitsweep.engine.analysis.ground.schedule;

import java.util.Arrays;
import java.util.stream.IntStream;

/** A quick bound on the total time of any schedule, for when a schedule maximises another worth. */
final class TimeBound {
  private TimeBound() {}

  /** The lesser of what the satellites alone and the antennas alone allow, in microseconds. */
  static long of(ScheduleProblem problem, Cliques satellites) {
    double[] duration = IntStream.range(0, problem.size()).mapToDouble(problem::duration).toArray();
    boolean[] best = satellites.bestDisjoint(duration);
    long ofSatellites =
        IntStream.range(0, best.length).filter(c -> best[c]).mapToLong(problem::duration).sum();
    IndexGroups byStation = new IndexGroups(problem.station(), problem.antennas().length);
    long ofAntennas = 0;
    for (int station = 0; station < byStation.size(); station++) {
      ofAntennas += usableTime(problem, byStation.get(station), problem.antennas()[station]);
    }
    return Math.min(ofSatellites, ofAntennas);
  }

  /** The integral of the lesser of a station's antennas and its contacts under way. */
  private static long usableTime(ScheduleProblem problem, int[] contacts, int antennas) {
    long[] starts = Arrays.stream(contacts).mapToLong(c -> problem.start()[c]).sorted().toArray();
    long[] ends = Arrays.stream(contacts).mapToLong(c -> problem.end()[c]).sorted().toArray();
    long total = 0;
    long time = 0;
    int started = 0;
    int ended = 0;
    while (ended < ends.length) {
      int busy = Math.min(antennas, started - ended);
      long next =
          started < starts.length && starts[started] < ends[ended]
              ? starts[started++]
              : ends[ended++];
      total += busy * (next - time);
      time = next;
    }
    return total;
  }
}
