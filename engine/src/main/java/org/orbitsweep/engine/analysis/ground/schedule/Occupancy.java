package org.orbitsweep.engine.analysis.ground.schedule;

import org.jspecify.annotations.Nullable;

/** A conflict-free choice of contacts that is being changed, and the room that it leaves. */
final class Occupancy {
  private final Conflicts conflicts;
  final Side satellites;
  final Side stations;
  final boolean[] chosen;
  private double total;

  /** One kind of resource, with the room that is left in each clique. */
  static final class Side {
    final Cliques cliques;
    private final int[] room;
    private final boolean[] chosen;

    /** If not null, the chosen contacts of a chain take one place in a clique between them. */
    private final @Nullable Chains chains;

    private Side(Cliques cliques, boolean[] chosen, @Nullable Chains chains) {
      this.cliques = cliques;
      this.chosen = chosen;
      this.chains = chains;
      room = cliques.capacity.clone();
    }

    /** The first clique that is full and in which the contact needs a place, or -1. */
    int firstFull(int contact) {
      int end = endOfOwn(contact);
      for (int clique = firstOwn(contact); clique < end; clique++) {
        if (room[clique] == 0) {
          return clique;
        }
      }
      return -1;
    }

    private void change(int contact, int by) {
      int end = endOfOwn(contact);
      for (int clique = firstOwn(contact); clique < end; clique++) {
        room[clique] += by;
      }
    }

    /** The contact's first clique in which no earlier one of its chain holds a place. */
    private int firstOwn(int contact) {
      int before = chains == null ? -1 : chains.chosenBefore(contact, chosen);
      return before < 0
          ? cliques.first[contact]
          : Math.max(cliques.first[contact], cliques.end[before]);
    }

    /** The clique after the contact's last in which no later one of its chain holds a place. */
    private int endOfOwn(int contact) {
      int after = chains == null ? -1 : chains.chosenAfter(contact, chosen);
      return after < 0
          ? cliques.end[contact]
          : Math.min(cliques.end[contact], cliques.first[after]);
    }
  }

  Occupancy(Conflicts conflicts) {
    this.conflicts = conflicts;
    chosen = new boolean[conflicts.size()];
    satellites = new Side(conflicts.satellites, chosen, null);
    stations = new Side(conflicts.stations, chosen, conflicts.chains);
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
