package org.orbitsweep.engine.analysis.ground.schedule;

/** A conflict-free choice of contacts that is being changed, and the room that it leaves. */
final class Occupancy {
  private final Conflicts conflicts;
  final Side satellites;
  final Side stations;
  final boolean[] chosen;
  private double total;

  /** One kind of resource, with the room that is left in each clique. */
  record Side(Cliques cliques, int[] room) {
    /** The contact's first clique that is full, or -1. */
    int firstFull(int contact) {
      for (int clique = cliques.first[contact]; clique < cliques.end[contact]; clique++) {
        if (room[clique] == 0) {
          return clique;
        }
      }
      return -1;
    }

    private void change(int contact, int by) {
      for (int clique = cliques.first[contact]; clique < cliques.end[contact]; clique++) {
        room[clique] += by;
      }
    }
  }

  Occupancy(Conflicts conflicts) {
    this.conflicts = conflicts;
    satellites = new Side(conflicts.satellites, conflicts.satellites.capacity.clone());
    stations = new Side(conflicts.stations, conflicts.stations.capacity.clone());
    chosen = new boolean[conflicts.size()];
  }

  /** The worth of the chosen contacts. */
  double total() {
    return total;
  }

  /** Whether the contact is not chosen, and could be. */
  boolean fits(int contact) {
    return !chosen[contact] && stations.firstFull(contact) < 0 && satellites.firstFull(contact) < 0;
  }

  /** Drops a chosen contact, or chooses one that fits. */
  void toggle(int contact) {
    int sign = chosen[contact] ? -1 : 1;
    chosen[contact] = !chosen[contact];
    satellites.change(contact, -sign);
    stations.change(contact, -sign);
    total += sign * conflicts.worth[contact];
  }
}
