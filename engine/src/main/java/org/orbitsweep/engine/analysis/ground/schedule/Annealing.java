package org.orbitsweep.engine.analysis.ground.schedule;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.DoubleConsumer;

/**
 * Simulated annealing over conflict-free schedules. A move schedules one contact, drops those in
 * its way, and fills the room that they leave.
 */
final class Annealing {
  private static final int TEMPERATURES = 20;

  // How many contacts of a chain one move schedules on average, and at most beside the first.
  private static final int MEAN_FORCED = 4;
  private static final int MOST_NEIGHBOURS = 30;

  private final Conflicts conflicts;
  private final Occupancy occupancy;
  private final SplittableRandom random = new SplittableRandom(1);

  private final int[] near;

  /** The contacts that the present move has toggled, in order. */
  private final int[] toggled;

  private int toggles;
  private long work;

  /** Starts from the schedule that takes each contact that fits, the highest priority first. */
  Annealing(Conflicts conflicts, double[] priority) {
    this.conflicts = conflicts;
    occupancy = new Occupancy(conflicts);
    near = new int[2 * conflicts.size()];
    toggled = new int[2 * (conflicts.size() + MOST_NEIGHBOURS + 1)];
    Integer[] order = new Integer[conflicts.size()];
    Arrays.setAll(order, contact -> contact);
    Arrays.sort(order, (a, b) -> Double.compare(priority[b], priority[a]));
    for (int contact : order) {
      if (occupancy.fits(contact)) {
        occupancy.toggle(contact);
      }
    }
  }

  /**
   * Cools from a temperature to 0, and returns the best schedule met at the end of any step.
   *
   * @param temperature in units of worth
   * @param effort about how many contacts may be looked at for each that there is
   * @param progress takes the share of the cooling that is done since the last call
   */
  boolean[] cool(double temperature, int effort, DoubleConsumer progress) {
    boolean[] best = occupancy.chosen.clone();
    double bestTotal = occupancy.total();
    int contact = 0;
    for (int step = TEMPERATURES - 1; step >= 0; step--) {
      for (work = 0; work < (long) effort * best.length / TEMPERATURES; work++) {
        if (!occupancy.chosen[contact]) {
          tryMove(contact, temperature * step / TEMPERATURES);
        }
        contact = (contact + 1) % best.length;
      }
      if (occupancy.total() > bestTotal) {
        bestTotal = occupancy.total();
        best = occupancy.chosen.clone();
      }
      progress.accept(1.0 / TEMPERATURES);
    }
    return best;
  }

  private void tryMove(int contact, double temperature) {
    double before = occupancy.total();
    toggles = 0;
    force(contact);
    if (conflicts.chains != null) {
      forceNeighbours(conflicts.chains, contact);
    }
    // The last toggle has scheduled a contact. That makes room only for others of its chain.
    int openings = conflicts.chains == null ? toggles - 1 : toggles;
    for (int k = 0; k < openings; k++) {
      refill(toggled[k]);
    }
    // Accept a loss up to a random threshold whose mean is the temperature. This is like the
    // Metropolis rule, but needs no logarithm.
    double draw = random.nextDouble();
    if (before - occupancy.total() > 4 * temperature * draw * draw * draw) {
      while (toggles > 0) {
        occupancy.toggle(toggled[--toggles]);
      }
    }
  }

  private void force(int contact) {
    makeRoom(occupancy.satellites, contact);
    makeRoom(occupancy.stations, contact);
    toggle(contact);
  }

  /** One piece seldom repays a setup, so a move takes some that follow or precede it too. */
  private void forceNeighbours(Chains chains, int contact) {
    int step = random.nextBoolean() ? 1 : -1;
    for (int k = 1; k <= MOST_NEIGHBOURS; k++) {
      int next = chains.neighbour(contact, k * step);
      if (next < 0 || occupancy.chosen[next] || random.nextInt(MEAN_FORCED) == 0) {
        return;
      }
      force(next);
    }
  }

  private void makeRoom(Occupancy.Side side, int contact) {
    for (int clique = side.firstFull(contact); clique >= 0; clique = side.firstFull(contact)) {
      int members = side.cliques.members(clique, clique + 1, near, 0);
      int count = 0;
      for (int k = 0; k < members; k++) {
        if (occupancy.chosen[near[k]]) {
          near[count++] = near[k];
        }
      }
      work += members;
      // A satellite frees its place only when all its contacts in the clique are dropped.
      int satellite = conflicts.satellite[near[count == 1 ? 0 : random.nextInt(count)]];
      for (int k = 0; k < count; k++) {
        if (conflicts.satellite[near[k]] == satellite) {
          toggle(near[k]);
        }
      }
    }
  }

  /** Schedules the rivals of a toggled contact that now fit, the most valuable first. */
  private void refill(int opening) {
    int count = rivals(conflicts.stations, opening, rivals(conflicts.satellites, opening, 0));
    work += count;
    while (count > 0) {
      int best = -1;
      int kept = 0;
      for (int k = 0; k < count; k++) {
        int contact = near[k];
        if (occupancy.fits(contact)) {
          near[kept++] = contact;
          if (best < 0 || conflicts.worth[contact] > conflicts.worth[best]) {
            best = contact;
          }
        }
      }
      count = kept;
      if (best >= 0) {
        toggle(best);
      }
    }
  }

  private int rivals(Cliques cliques, int contact, int at) {
    return cliques.members(cliques.first[contact], cliques.end[contact], near, at);
  }

  private void toggle(int contact) {
    toggled[toggles++] = contact;
    occupancy.toggle(contact);
  }
}
