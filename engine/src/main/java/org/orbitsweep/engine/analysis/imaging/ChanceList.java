package org.orbitsweep.engine.analysis.imaging;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.orbitsweep.engine.analysis.imaging.planner.Chances;

/** Gathers one satellite's chances in any order. */
final class ChanceList {
  /** The heap that a chance takes in the list. */
  static final int BYTES_EACH = 44;

  private record Chance(int request, int sensor, long earliest, long latest) {}

  private static final Comparator<Chance> ORDER =
      Comparator.comparingLong(Chance::earliest)
          .thenComparingInt(Chance::request)
          .thenComparingInt(Chance::sensor);

  private final List<Chance> found = new ArrayList<>();

  /** Adds the times at which a collect may start, unless there are none. */
  void add(int request, int sensor, long earliest, long latest) {
    if (earliest <= latest) {
      found.add(new Chance(request, sensor, earliest, latest));
    }
  }

  /** Gives the chances, and empties the list. */
  Chances drain() {
    found.sort(ORDER);
    int size = found.size();
    Chances chances = new Chances(new int[size], new byte[size], new long[size], new long[size]);
    for (int k = 0; k < size; k++) {
      Chance chance = found.get(k);
      chances.request()[k] = chance.request();
      chances.sensor()[k] = (byte) chance.sensor();
      chances.earliest()[k] = chance.earliest();
      chances.latest()[k] = chance.latest();
    }
    found.clear();
    return chances;
  }
}
